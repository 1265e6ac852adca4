import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unwrapFile, unwrapPasted } from '../../../src/classroom/unwrapping/unwrap';
import { isSweeping } from '../../sweeps';

const frozen = JSON.parse(readFileSync('tests/fixtures/homework-v1.json', 'utf8')).receipts;
const [[ANA, ana], [LI, li]] = Object.entries(frozen);
const [HEAD, TAIL] = [ANA.slice(0, 40), ANA.slice(40)];

const saved = (name) => readFileSync(`tests/fixtures/wrappings/${name}`);
const open = (content, name = 'file') => unwrapFile(new File([content], name));
const receiptsOf = ({ found }) => found.map(({ receipt }) => receipt);
const missesOf = ({ misses }) => misses.map(({ file, reason }) => `${file}: ${reason}`);
const zip = (files, level = 1) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, each]) => [name, typeof each === 'string' ? strToU8(each) : each]),
    ),
    { level },
  );
const base64Mail = (from, body) =>
  `From: ${from} <a@school.example>\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\n${btoa(body)}\n`;

const SAVED = [
  'base64.eml',
  'quoted-printable.eml',
  'outlook.eml',
  'text-and-html.eml',
  'attached.eml',
  'forwarded.eml',
  'outlook.htm',
  'runs.docx',
  'form.xlsx',
  'form.xls',
  'form.ods',
];

test.each(SAVED)('%s gives its receipt once, and no complaint, zipped or not', async (name) => {
  for (const content of [saved(name), zip({ [name]: saved(name) })]) {
    const haul = await open(content);
    expect([receiptsOf(haul), haul.misses]).toEqual([[ana], []]);
  }
});

test.each(
  Object.entries({
    'a CSV': `\uFEFFName;Receipt\r\nAna;${ANA}\r\n`,
    'UTF-16': Buffer.from(`\uFEFFAna\t${ANA}`, 'utf16le'),
    'big-endian UTF-16 with no mark': Buffer.from(`Ana\t${ANA}`, 'utf16le').swap16(),
    'an email saved as UTF-16': Buffer.from(`\uFEFF${base64Mail('Ana', ANA)}`, 'utf16le'),
    'Windows text with a soft hyphen': Buffer.from(`${HEAD}\u00ad${TAIL}`, 'latin1'),
    'a CSV with HTML in a cell': `Ana,"<p>${HEAD}</p><p><b>${TAIL}</b></p>"`,
    'HTML that quotes it': `<div>&gt; ${HEAD}<br>&gt;&nbsp;${TAIL}</div>`,
    'an attribute of a saved page': `<html><textarea data-receipt="${ANA}"></textarea></html>`,
    'HTML with word breaks': `<p>${ANA.match(/.{1,3}/g).join('<wbr>')}</p><p>Sent from my phone</p>`,
    JSON: JSON.stringify({ text: `${HEAD}\r\n${TAIL}` }),
    RTF: `{\\rtf1\\ansi {\\f0\\fs24 TAY1\\_${HEAD.slice(5)}}\\-{\\b\\insrsid1234 ${TAIL}\\par }}`,
    'an email’s subject': `Subject: =?utf-8?B?${btoa(ANA)}?=\nMIME-Version: 1.0\n\nHi`,
    'an email that has lost its boundaries': `Content-Type: multipart/mixed; boundary=b\n\n${ANA}`,
    'an email cut short': `${saved('text-and-html.eml')}`.replace(/<.body>[^]*/, ''),
    'an email’s body without its headers': `<p>${HEAD}&sh=\r\ny;${TAIL}`,
    'Word, with a tracked deletion': zip({
      'word/document.xml': `<w:p><w:t>TAY1</w:t><w:noBreakHyphen/><w:t>${HEAD.slice(5)}</w:t><w:delText>77</w:delText><w:t>${TAIL}</w:t></w:p>`,
    }),
    'an Outlook message, with a preview': Buffer.concat([
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      Buffer.from(`${HEAD}…\n\n${ANA}`, 'utf16le'),
    ]),
  }),
)('a receipt is read from %s', async (_, content) => {
  const haul = await open(content);
  expect([receiptsOf(haul), haul.misses]).toEqual([[ana], []]);
});

test('each member of an LMS’s zip gives a receipt, or is named with its reason', async () => {
  const haul = await open(saved('lms.zip'), 'lms.zip');
  expect(haul.found.map(({ file, receipt, line }) => [file, receipt, line])).toEqual([
    ['lms.zip › Ana Díaz_11/work.docx', ana, undefined],
    ['lms.zip › Ana Díaz_11/onlinetext.html', ana, undefined],
    ['lms.zip › Ed_15/work.docx', undefined, undefined],
  ]);
  expect(missesOf(haul)).toEqual(
    [
      /Bo_12.onlinetext.html: No receipt/,
      /Cy_13.screen.png: It is a picture/,
      /Di_14.work.pdf: It is a PDF/,
      /Flo_16.work.docx: It is a damaged/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([
  [/is empty/, ''],
  [/is empty/, zip({})],
  [/not a kind of file/, new Uint8Array([1, 2, 0, 0, 3])],
  [/not a zip/, 'Rar!\x1a\x07'],
  [/Pages or Numbers/, zip({ 'Index/Document.iwa': 'x' })],
  [/its pictures/, zip({ 'word/document.xml': '<w:p/>', 'word/media/image1.png': 'x' })],
  [/No receipt/, base64Mail('Bo', 'I forgot.')],
])('a file is named with the reason %s', async (reason, content) => {
  expect(await open(content)).toEqual({
    found: [],
    misses: [{ file: 'file', reason: expect.stringMatching(reason) }],
  });
});

test('a bad member of a zip spoils no other, and nor does a repeated name', async () => {
  const bytes = Buffer.from(zip({ 'bad.txt': ANA, 'one.txt': ANA, 'two.txt': LI }));
  const start = bytes.indexOf('bad.txt') + 'bad.txt'.length;
  const broken = bytes.fill(0xff, start, start + 9).toString('latin1');
  const haul = await open(Buffer.from(broken.replaceAll('two.txt', 'one.txt'), 'latin1'));
  expect(receiptsOf(haul)).toEqual([ana, li]);
  expect(missesOf(haul)).toEqual([expect.stringMatching(/bad.txt: It could not be unpacked/)]);
});

describe('many emails in one text', () => {
  test('a mailbox names the sender who gave no receipt', async () => {
    const mails = [saved('text-and-html.eml'), base64Mail('Bo', 'I forgot.'), base64Mail('Li', LI)];
    const haul = await open(
      mails.map((mail) => `From - Mon Dec  7 09:00:00 2026\n${mail}\n`).join(''),
      'Inbox',
    );
    expect(receiptsOf(haul)).toEqual([ana, li]);
    expect(missesOf(haul)).toEqual(['Inbox › email 2, from Bo: No receipt was found in it.']);
  });

  test('no order or spacing of pasted emails and bare receipts loses one', async () => {
    const mails = SAVED.filter((name) => name.endsWith('.eml')).map((name) => [`${saved(name)}`, ana]);
    const piece = fc.constantFrom(...mails, [`${LI}\n`, li], [`Li: ${LI}\n\n`, li]);
    const pieces = fc.array(piece, { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(pieces, fc.constantFrom('', '\n', '\n\n'), async (chosen, between) => {
        const haul = await unwrapPasted(chosen.map(([text]) => text).join(between));
        const sent = chosen.map(([, receipt]) => receipt);
        const countOfAna = (receipts) => receipts.filter((receipt) => receipt?.name === ana.name).length;
        expect(countOfAna(receiptsOf(haul))).toBe(countOfAna(sent));
        expect(new Set(receiptsOf(haul).map((receipt) => receipt?.name))).toEqual(
          new Set(sent.map(({ name }) => name)),
        );
        expect(haul.misses).toEqual([]);
      }),
    );
  });

  test('damage after an email is still named by its line', async () => {
    const { found } = await unwrapPasted(`${base64Mail('Li', LI)}\n${HEAD}`);
    expect(found.filter(({ receipt }) => !receipt)).toMatchObject([{ line: 7 }]);
  });
});

describe('limits', () => {
  const LONG = { timeout: 60_000 };

  test('a 9 MB line is read', LONG, async () => {
    expect(receiptsOf(await open(`${'A'.repeat(9e6)}\n${ANA}`))).toEqual([ana]);
  });

  test.runIf(isSweeping).each(['>', ' ', '\n', 'Z ', '<b></b>', '&amp;', 'a,b\r\n', 'To: a\n'])(
    '9 MB of %j after a damaged receipt spoils no other',
    LONG,
    async (filler) => {
      const haul = await open(`TAY1-ZZZZ\n${filler.repeat(9e6 / filler.length)}\n${ANA}`);
      expect(receiptsOf(haul)).toEqual([undefined, ana]);
    },
  );

  test('a file over 10 MB is refused, and so is a member, but not its neighbor', async () => {
    const large = new Uint8Array(10_000_001);
    expect(missesOf(await open(large, 'a.zip'))).toEqual([expect.stringMatching(/over 10 MB. Unzip it/)]);
    const haul = await open(zip({ 'a.csv': large, 'b.txt': ANA }));
    expect([receiptsOf(haul), missesOf(haul)]).toEqual([
      [ana],
      [expect.stringMatching(/a.csv: It is over 10 MB/)],
    ]);
  });

  test('zips within a zip share its 50 MB', LONG, async () => {
    const inner = zip({ 'scan.pdf': '%PDF'.padEnd(9e6) });
    const files = Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`${number}.zip`, inner]));
    const haul = await open(zip({ ...files, 'b.txt': ANA }));
    expect(receiptsOf(haul)).toEqual([ana]);
    expect(missesOf(haul).filter((miss) => miss.includes('50 MB'))).toEqual([
      expect.stringContaining('6.zip › scan.pdf'),
    ]);
  });

  test('too many files, emails or layers are refused', async () => {
    const many = Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`${index}.txt`, 'x']));
    const deep = Array.from({ length: 7 }).reduce((inner) => zip({ inner }), ANA);
    expect(missesOf(await open(zip(many, 0)))).toEqual([expect.stringMatching(/too many files/)]);
    expect(missesOf(await open(base64Mail('Bo', 'Hi').repeat(2002)))).toEqual([
      expect.stringMatching(/too many emails/),
    ]);
    expect(missesOf(await open(deep))).toEqual([expect.stringMatching(/inside too many/)]);
  });
});

test('a file with a byte changed or its end lost gives a receipt or a reason, and never a wrong receipt', async () => {
  const changes = [fc.constantFrom(...SAVED), fc.nat(), fc.nat(255), fc.boolean()];
  await fc.assert(
    fc.asyncProperty(...changes, async (name, place, byte, isCut) => {
      const bytes = saved(name);
      bytes[place % bytes.length] = byte;
      const { found, misses } = await open(isCut ? bytes.subarray(0, place % bytes.length) : bytes);
      expect(found.length + misses.length).toBeGreaterThan(0);
      for (const { receipt } of found) expect(receipt ?? ana).toEqual(ana);
    }),
  );
});
