export interface Notice {
  readonly name: string;
  readonly version: string;
  /** An SPDX expression. */
  readonly licence: string;
  readonly text: string;
}

/** What the build knows about itself. */
export interface About {
  readonly version: string;
  /** Empty when it was not built from a clone. Ends in `-modified` after uncommitted edits. */
  readonly commit: string;
  readonly notices: readonly Notice[];
}
