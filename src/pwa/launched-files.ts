interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Reports the files that the system opened the app with. Reading them can fail. */
export function watchLaunchedFiles(onFiles: (files: Promise<File[]>) => void): void {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0) onFiles(Promise.all(files.map((handle) => handle.getFile())));
  });
}
