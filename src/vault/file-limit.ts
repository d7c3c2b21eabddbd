/** The largest file that is read, and so the largest backup that may be written. */
export const MAX_FILE_MEGABYTES = 50;
