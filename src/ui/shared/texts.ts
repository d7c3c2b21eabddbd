import { defineTexts } from '../../i18n/app-catalog.ts';

export const sharedTexts = defineTexts('sharedTexts', {
  torch: 'Torch',
  stopCamera: 'Stop camera',
  switchCamera: 'Switch camera',
  cameraLive: 'Point the camera at the QR code',
  cameraStarting: 'Starting the camera…',
  qrCode: 'QR code of the link',
  setupKey: 'Setup key',
  link: 'Link',
  unnamed: 'Unnamed account',
});
