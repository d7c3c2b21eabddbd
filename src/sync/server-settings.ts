// What users copy into a store's settings. `origin` is that of the site that serves Tumbler.

export const giteaCorsLines = (origin: string): string => `[cors]
ENABLED = true
ALLOW_DOMAIN = ${origin}
METHODS = GET,HEAD,POST,PUT,DELETE
HEADERS = Authorization,Content-Type`;

/** `Date` lets a device whose clock is wrong sign with the service's time. */
export const bucketCorsRule = (origin: string): string => `[{
  "AllowedOrigins": ["${origin}"],
  "AllowedMethods": ["GET", "HEAD", "PUT", "DELETE"],
  "AllowedHeaders": ["authorization", "content-type", "x-amz-content-sha256", "x-amz-date"],
  "ExposeHeaders": ["Date", "Retry-After"]
}]`;

export const bucketPolicy = (bucket: string): string => `{
  "Version": "2012-10-17",
  "Statement": [{
    "Effect": "Allow",
    "Action": ["s3:ListBucket", "s3:GetObject", "s3:PutObject", "s3:DeleteObject"],
    "Resource": ["arn:aws:s3:::${bucket}", "arn:aws:s3:::${bucket}/*"]
  }]
}`;

export const webDavCorsHeaders = (origin: string): string => `Access-Control-Allow-Origin: ${origin}
Access-Control-Allow-Methods: GET, PUT, DELETE, PROPFIND
Access-Control-Allow-Headers: Authorization, Content-Type, Depth
Access-Control-Expose-Headers: Retry-After, Date`;

export const DROPBOX_PERMISSIONS = 'files.metadata.read\nfiles.content.read\nfiles.content.write';
