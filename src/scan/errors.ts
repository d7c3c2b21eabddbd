import { defineErrors } from '../i18n/app-catalog.ts';

export const scanErrors = defineErrors('scan', {
  no_code:
    'No QR code found in this picture. Try a sharper one that shows the whole code, or type the setup key.',
  no_code_on_screen:
    'No QR code found on the screen. Try again and share the window that shows the whole code, or choose a screenshot of it.',
  screen_unavailable:
    'The screen could not be shared. Allow screen recording for this browser in your system’s settings, or choose a screenshot of the QR code.',
  not_a_picture:
    'This file is not a picture that this browser can open. Choose a PNG or JPEG, such as a screenshot of the QR code.',
  picture_too_large:
    'This picture has more than {{megapixels}} megapixels. Crop it to the QR code, or take a screenshot of it.',
  reader_failed:
    'The QR code reader stopped working. Reload the page and try again, or type the setup key.',
  camera_needs_https:
    'Browsers only allow the camera on HTTPS pages. Open Tumbler at an https:// address, or choose a picture of the QR code.',
  camera_denied:
    'Camera access is blocked. Allow the camera in your browser’s settings for this site and try again, or choose a picture of the QR code.',
  camera_missing:
    'No camera was found. Connect one and try again, or choose a picture of the QR code.',
  camera_busy:
    'The camera could not start: another app may be using it. Close that app and try again.',
  camera_silent:
    'The camera is not sending a picture. Try again, or choose a picture of the QR code.',
});
