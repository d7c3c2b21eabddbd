import { compared, type Row, summarise } from '../report.ts';
import { interleave } from '../samples.ts';
import type { Stage } from '../stage.ts';

export async function codes(stage: Stage): Promise<Row[]> {
  const lab = await stage.lab();
  await lab.evaluate(() => window.lab.codes.checkAgreement());
  const { tumbler, signing, ...peers } = await interleave(41, {
    tumbler: () => lab.evaluate(() => window.lab.codes.rollOver('tumbler')),
    signing: () => lab.evaluate(() => window.lab.codes.sign()),
    otpauth: () => lab.evaluate(() => window.lab.codes.rollOver('otpauth')),
    otplib: () => lab.evaluate(() => window.lab.codes.rollOver('otplib')),
  });
  const row = compared('1,000 codes at a roll-over', tumbler, peers, { timesFaster: 2 });
  return [{ ...row, beside: `${row.beside}; bare WebCrypto: ${summarise(signing, 'ms')}` }];
}
