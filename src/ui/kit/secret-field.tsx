import { Eye, EyeOff } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { IconButton } from './button.tsx';
import { Field, VERBATIM } from './field.tsx';
import { useText } from './language.ts';
import { commonTexts } from './texts.ts';

/** A field whose content is masked until the user asks to see it. */
export function SecretField(props: ComponentProps<typeof Field>): ReactNode {
  const t = useText();
  const [shown, setShown] = useState(false);
  const toggle = (
    <IconButton
      icon={shown ? EyeOff : Eye}
      label={t(shown ? commonTexts.hide() : commonTexts.show())}
      onClick={() => setShown(!shown)}
    />
  );
  // A right-to-left page would move a Latin passphrase's last mark to its start.
  return (
    <Field
      {...VERBATIM}
      dir="auto"
      type={shown ? 'text' : 'password'}
      trailing={toggle}
      {...props}
    />
  );
}
