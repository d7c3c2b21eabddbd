import { defineErrors } from '../i18n/app-catalog.ts';

export const scanErrors = defineErrors('scan', {
  no_code:
    'No QR code found in this picture. Try a sharper one that shows the whole code, or type the setup key.',
  no_code_on_screen:
    'No QR code found on the screen. Try again and share the window that shows the whole code, or choose a screenshot of it.',
  screen_unavailable:
    'Tumbler couldn’t see your screen. Allow screen recording for this browser in your system’s settings, or choose a screenshot of the QR code.',
  not_a_picture:
    'This browser can’t open that picture. Choose a PNG or JPEG, such as a screenshot of the QR code.',
  picture_too_large:
    'This picture is too big (over {{megapixels}} megapixels). Crop it to the QR code, or take a screenshot of it.',
  reader_failed:
    'The QR code reader stopped working. Reload the page and try again, or type the setup key.',
  camera_needs_https:
    'Browsers only allow the camera on HTTPS pages. Open Tumbler at an https:// address, or choose a picture of the QR code.',
  camera_denied:
    'Camera access is blocked. Allow the camera in your browser’s settings for this site and try again, or choose a picture of the QR code.',
  camera_missing:
    'Tumbler can’t find a camera. Connect one and try again, or choose a picture of the QR code.',
  camera_busy: 'The camera won’t start. If another app is using it, close that app and try again.',
  camera_silent:
    'The camera isn’t showing anything. Try again, or choose a picture of the QR code.',
});
