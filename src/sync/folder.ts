/** Where the devices' files are kept. Failures are catalogued `sync.*` errors. */
export interface Folder {
  /** The ids of the devices that have a file. */
  list(): Promise<string[]>;
  /** `undefined` when the device has no file. */
  read(deviceId: string): Promise<string | undefined>;
  write(deviceId: string, text: string): Promise<void>;
  remove(deviceId: string): Promise<void>;
}

export const deviceFileName = (deviceId: string): string => `tumbler-sync-${deviceId}.json`;
