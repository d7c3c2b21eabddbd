import type { ComponentProps, ReactNode } from 'react';
import { submitOnEnter } from '../../kit/composition.ts';
import { TextArea, VERBATIM } from '../../kit/field.tsx';
import './key-field.css';

/**
 * A field for a key or a link, in which Enter submits. It is a text area because an input would
 * drop the line breaks of what is pasted, and with them the sign of where a key ends.
 */
export function KeyField(props: ComponentProps<typeof TextArea>): ReactNode {
  return (
    <TextArea
      {...VERBATIM}
      className="key-field"
      rows={1}
      dir="ltr"
      enterKeyHint="go"
      onKeyDown={submitOnEnter}
      {...props}
    />
  );
}
