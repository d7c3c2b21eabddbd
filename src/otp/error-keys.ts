// Plain strings, so that importing one brings no catalog into a bundle.
export const TOTP_INVALID_SECRET = 'totp.invalid_secret';
export const TOTP_INVALID_BASE32 = 'totp.invalid_base32';
export const TOTP_INVALID_ALGORITHM = 'totp.invalid_algorithm';
export const TOTP_INVALID_DIGITS = 'totp.invalid_digits';
export const TOTP_INVALID_PERIOD = 'totp.invalid_period';
export const TOTP_INVALID_COUNTER = 'totp.invalid_counter';
export const TOTP_INVALID_TIME = 'totp.invalid_time';
export const TOTP_INVALID_DRIFT = 'totp.invalid_drift';
export const TOTP_HMAC_FAILED = 'totp.hmac_failed';
export const TOTP_INVALID_TYPE = 'totp.invalid_type';
export const TOTP_MISSING_PIN = 'totp.missing_pin';
export const TOTP_INVALID_PIN = 'totp.invalid_pin';
export const TOTP_INVALID_MOTP_KEY = 'totp.invalid_motp_key';
export const TOTP_INVALID_YANDEX_KEY = 'totp.invalid_yandex_key';
export const TOTP_INVALID_WINDOW = 'totp.invalid_window';
export const TOTP_INVALID_TOLERANCE = 'totp.invalid_tolerance';
export const TOTP_INVALID_SECRET_SIZE = 'totp.invalid_secret_size';
export const TOTP_INVALID_LABEL = 'totp.invalid_label';
export const TOTP_INVALID_QR_TEXT = 'totp.invalid_qr_text';
export const TOTP_QR_TOO_LONG = 'totp.qr_too_long';
export const LINK_NOT_OTPAUTH = 'link.not_otpauth';
export const LINK_MISSING_SECRET = 'link.missing_secret';
export const LINK_UNKNOWN_TYPE = 'link.unknown_type';
export const LINK_CONFLICTING_PARAMETER = 'link.conflicting_parameter';
export const LINK_EXTRA_TEXT = 'link.extra_text';
export const TOTP_WRONG_TYPE = 'totp.wrong_type';

// The same keys, grouped by the function that throws them.
export const DECODE_BASE32_ERROR_KEYS = {
  INVALID_SECRET: TOTP_INVALID_SECRET,
  INVALID_BASE32: TOTP_INVALID_BASE32,
} as const;

export const HOTP_ERROR_KEYS = {
  INVALID_SECRET: TOTP_INVALID_SECRET,
  INVALID_BASE32: TOTP_INVALID_BASE32,
  INVALID_ALGORITHM: TOTP_INVALID_ALGORITHM,
  INVALID_DIGITS: TOTP_INVALID_DIGITS,
  INVALID_COUNTER: TOTP_INVALID_COUNTER,
  INVALID_WINDOW: TOTP_INVALID_WINDOW,
  WRONG_TYPE: TOTP_WRONG_TYPE,
  HMAC_FAILED: TOTP_HMAC_FAILED,
} as const;

export const TOTP_ERROR_KEYS = {
  INVALID_SECRET: TOTP_INVALID_SECRET,
  INVALID_BASE32: TOTP_INVALID_BASE32,
  INVALID_ALGORITHM: TOTP_INVALID_ALGORITHM,
  INVALID_DIGITS: TOTP_INVALID_DIGITS,
  INVALID_PERIOD: TOTP_INVALID_PERIOD,
  INVALID_TIME: TOTP_INVALID_TIME,
  INVALID_DRIFT: TOTP_INVALID_DRIFT,
  INVALID_WINDOW: TOTP_INVALID_WINDOW,
  INVALID_TOLERANCE: TOTP_INVALID_TOLERANCE,
  WRONG_TYPE: TOTP_WRONG_TYPE,
  HMAC_FAILED: TOTP_HMAC_FAILED,
} as const;
