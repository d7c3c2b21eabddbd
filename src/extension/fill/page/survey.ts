// Elements of a frame are no instances of this window's classes, so they are told apart by name.

const TEXT_TYPES = ['text', 'tel', 'number'];
/** In pixels. Anything smaller is there for scripts or screen readers. */
const SMALLEST_SIDE = 5;

interface Survey {
  /** The inputs that the user can see and type into, in the order of the page. */
  readonly inputs: HTMLInputElement[];
  /** The visible frames that are sandboxed or of another origin. */
  readonly foreignFrames: Element[];
  readonly focused: Element | undefined;
}

const isFrame = (element: Element): element is HTMLIFrameElement =>
  element.localName === 'iframe' || element.localName === 'frame';

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

function isTiny(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) < SMALLEST_SIDE;
}

function hidesContents(element: Element): boolean {
  if (element.matches('[inert], [aria-hidden=true]')) return true;
  const { overflow, clip, clipPath } = getComputedStyle(element);
  if (/^rect\((?:[01]px,? ?){4}\)/.test(clip) || /^inset\((?:50|100)%\)/.test(clipPath))
    return true;
  // The overflow of these two is the viewport's.
  return overflow !== 'visible' && !element.matches('html, body') && isTiny(element);
}

function isOffPage(element: Element): boolean {
  const { left, right, bottom } = element.getBoundingClientRect();
  const { scrollLeft, scrollWidth, clientWidth } =
    element.ownerDocument.scrollingElement ?? element.ownerDocument.documentElement;
  let scrolled = 0;
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) scrolled += outer.scrollTop;
  const isAside =
    right + Math.max(scrollLeft, 0) <= 0 || left >= Math.max(scrollWidth, clientWidth);
  return isAside || bottom + scrolled <= 0;
}

export function isVisible(element: Element): boolean {
  if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
  if (isTiny(element) || isOffPage(element)) return false;
  for (let outer: Element | undefined = element; outer; outer = parentOf(outer))
    if (hidesContents(outer)) return false;
  return true;
}

export const takesText = (input: HTMLInputElement): boolean =>
  TEXT_TYPES.includes(input.type) && !input.readOnly && !input.matches(':disabled');

/** The frame's own origin counts: its address says nothing of a sandbox or of `document.domain`. */
export const hasOrigin = (document: Document, origin: string): boolean =>
  document.defaultView?.origin === origin;

function ownDocumentIn(frame: HTMLIFrameElement, origin: string): Document | undefined {
  const inner = frame.hasAttribute('sandbox') ? null : frame.contentDocument;
  return inner && hasOrigin(inner, origin) ? inner : undefined;
}

/** Looks through the page, its open shadow roots and its frames of the same origin. */
export function surveyPage(origin: string): Survey {
  const inputs: HTMLInputElement[] = [];
  const foreignFrames: Element[] = [];
  const insideOf = (element: Element): Document | ShadowRoot | undefined =>
    isFrame(element) ? ownDocumentIn(element, origin) : (element.shadowRoot ?? undefined);

  function visit(root: Document | ShadowRoot): void {
    for (const element of root.querySelectorAll('*')) {
      if (isFrame(element) && !isVisible(element)) continue;
      const inside = insideOf(element);
      const input = element.localName === 'input' && (element as HTMLInputElement);
      if (inside) visit(inside);
      else if (isFrame(element)) foreignFrames.push(element);
      else if (input && takesText(input) && isVisible(input)) inputs.push(input);
    }
  }

  function focusedIn({ activeElement }: Document | ShadowRoot): Element | undefined {
    if (!activeElement) return undefined;
    const inside = insideOf(activeElement);
    return (inside && focusedIn(inside)) ?? activeElement;
  }

  visit(document);
  return { inputs, foreignFrames, focused: focusedIn(document) };
}
