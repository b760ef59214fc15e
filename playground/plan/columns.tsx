// The first rows of the file, with each column's role above it.

import type { JSX } from 'preact';
import type { Sample } from '../desk/desk';
import { type Input, ROLES, withRole } from '../desk/input';

const SHOWN_ROWS = 4;

export interface SetupProps {
  readonly input: Input;
  readonly onChange: (input: Input) => void;
}

export function Columns({ input, preview, onChange }: SetupProps & { preview: Sample }): JSX.Element {
  const shown = { ...preview.roles, ...input.roles };
  const roleOf = (column: number): string =>
    [...Object.keys(input.roles), ...Object.keys(ROLES)].find((role) => shown[role]?.includes(column)) ?? 'unused';
  const look = (column: number): string => (roleOf(column) === 'unused' ? '' : 'used');
  return (
    <>
      <h2>Columns</h2>
      <p class="soft">
        Give several columns the same role to join them: a year, a month and a day, or nights that add up.
      </p>
      <div class="rows" tabIndex={0} role="group" aria-label="The first rows">
        <table>
          <thead>
            <tr>
              {preview.columns.map((name, column) => (
                <td class={look(column)}>
                  <select
                    aria-label={`Role of ${name}`}
                    value={roleOf(column)}
                    onChange={({ currentTarget }) => onChange(withRole(input, shown, column, currentTarget.value))}
                  >
                    {Object.entries(ROLES).map(([role, label]) => (
                      <option value={role}>{label}</option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
            <tr>
              {preview.columns.map((name, column) => (
                <th class={look(column)}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.slice(0, SHOWN_ROWS).map((cells) => (
              <tr>
                {preview.columns.map((_, column) => (
                  <td class={look(column)}>{cells[column]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
