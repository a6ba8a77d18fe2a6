// A program as a user of the package would write it.
import { checkDescription, draft, Failure, preview, type Where } from 'release-notes';

export async function release(where: Where): Promise<unknown> {
  const refused = await preview({ ...where, tag: 'soon' }).catch((cause: unknown) => cause);
  return {
    notes: (await preview({ cwd: where.cwd, env: {} })).text,
    status: (await checkDescription({ body: 'No note' }, where)).status,
    outcomes: [(await draft(where)).draft?.outcome, (await draft(where)).draft?.outcome],
    refused: refused instanceof Failure && [refused.kind, refused.diagnostics[0]?.code],
  };
}
