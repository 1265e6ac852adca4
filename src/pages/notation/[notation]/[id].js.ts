import type { APIRoute, GetStaticPaths } from 'astro';
import { notationFile } from '../../../build/notation-files';
import { notatedExample } from '../../../build/typeset/notated-examples';
import { notatedSheet } from '../../../build/typeset/notated-sheet';
import { definitions } from '../../../catalog/all-examples';
import { REWRITERS } from '../../../catalog/all-notations';
import { type Rewriter, SHEET_ID } from '../../../kit/subjects/notations/usage';

export const getStaticPaths: GetStaticPaths = () =>
  Object.entries(REWRITERS).flatMap(([notation, rewriter]) =>
    [...Object.keys(definitions), SHEET_ID].map((id) => ({ params: { notation, id }, props: { rewriter } })),
  );

export const GET: APIRoute<{ rewriter: Rewriter }> = ({ params: { id = '' }, props: { rewriter } }) =>
  new Response(notationFile(id === SHEET_ID ? notatedSheet(rewriter) : notatedExample(rewriter, id)), {
    headers: { 'Content-Type': 'text/javascript' },
  });
