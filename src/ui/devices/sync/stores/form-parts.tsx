import { ExternalLink, FolderOpen } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Chooser, Connection, Link, Part, SignIn, Step } from '../../../../sync/store.ts';
import { Button } from '../../../kit/button.tsx';
import { Disclosure, Field, VERBATIM } from '../../../kit/field.tsx';
import { useText } from '../../../kit/language.ts';
import { SecretField } from '../../../kit/secret-field.tsx';
import { commonTexts } from '../../../kit/texts.ts';
import { showProblem } from '../../../kit/toast.ts';
import { placeOf } from '../../../shared/store-place.ts';
import { ServerSetting } from './server-setting.tsx';
import './stores.css';

/** Opens beside the app, as leaving the page would lock the vault. */
function OutsideLink({ href, label, variant = 'quiet' }: Link & { variant?: string }): ReactNode {
  const t = useText();
  return (
    <a className={`button ${variant}`} href={href} target="_blank" rel="noreferrer">
      {t(label)}
      <ExternalLink size={16} aria-hidden />
    </a>
  );
}

export function Steps({ steps }: { steps: readonly Step[] }): ReactNode {
  const t = useText();
  return (
    <ol className="store-steps">
      {steps.map(({ text, link, settings }) => (
        <li key={text.key}>
          <p>{t(text)}</p>
          {link && <OutsideLink {...link} />}
          {settings?.map((setting) => (
            <Disclosure key={setting.label.key} summary={t(setting.label)}>
              <ServerSetting {...setting} />
            </Disclosure>
          ))}
        </li>
      ))}
    </ol>
  );
}

function SignInLink({ label, signInPage, user }: SignIn & { user: string }): ReactNode {
  const t = useText();
  const [href, setHref] = useState<string>();
  useEffect(() => void signInPage(user).then(setHref), [signInPage, user]);
  return href ? (
    <OutsideLink variant="secondary" href={href} label={label} />
  ) : (
    <Button disabled>{t(label)}</Button>
  );
}

function ChooseButton({ label, choose }: Chooser): ReactNode {
  const t = useText();
  const [chosen, setChosen] = useState<Connection>();
  return (
    <>
      <Button icon={FolderOpen} onClick={() => choose().then(setChosen, showProblem)}>
        {t(label)}
      </Button>
      <p role="status" className="when-filled">
        {chosen && placeOf(chosen, t)}
      </p>
    </>
  );
}

interface FormPartsProps {
  parts: readonly Part[];
  initial?: Connection;
}

export function FormParts({ parts, initial }: FormPartsProps): ReactNode {
  const t = useText();
  const [user, setUser] = useState(initial?.user ?? '');
  return parts.map((part) => {
    if ('note' in part)
      return (
        <p key={part.note.key} className="hint">
          {t(part.note)}
        </p>
      );
    const { key } = part.label;
    if ('href' in part) return <OutsideLink key={key} {...part} />;
    if ('signInPage' in part) return <SignInLink key={key} {...part} user={user} />;
    if ('choose' in part) return <ChooseButton key={key} {...part} />;
    const { name, label, hint, example, value = initial?.[name as keyof Connection] } = part;
    const input = { ...VERBATIM, name, label: t(label), dir: 'ltr', defaultValue: value };
    // Not "off", which browsers ignore: they would fill in the vault's passphrase.
    if (name === 'password')
      return <SecretField key={key} {...input} autoComplete="new-password" />;
    const field = (
      <Field
        key={key}
        {...input}
        hint={hint && t(hint)}
        placeholder={example}
        inputMode={name === 'address' ? 'url' : undefined}
        onChange={({ target }) => name === 'user' && setUser(target.value)}
      />
    );
    if (!part.isAdvanced) return field;
    return (
      <Disclosure key={key} summary={t(commonTexts.advanced())}>
        {field}
      </Disclosure>
    );
  });
}
