import {
  COLUMN_ROLES,
  type ColumnRole,
  type Layout,
  lettersOf,
  type TableOptions,
} from "@rookcut/tables";
import { useState } from "preact/hooks";
import type { Preview } from "../jobs/tables.ts";
import { Button, Field, Menu, Name, Scroller, Select, sentence } from "../shell/controls.tsx";
import { usePage } from "../shell/long-lists.tsx";

const ROLES = Object.entries(COLUMN_ROLES).map(
  ([role, words]) => [role as ColumnRole, sentence(words)] as const,
);

const MOST_COLUMNS = 30;

interface Props {
  previews: Preview[];
  /** Reads the files again, under these options too. */
  onRead: (options: TableOptions) => void;
}

/** The top of each table, with a role above each column that the user can change. */
export function Columns({ previews, onRead }: Props) {
  const proposed = previews.map(({ layout }) => layout);
  const [layouts, setLayouts] = useState(proposed);

  function read(): void {
    const [[old], [now]] = [proposed, layouts];
    const isOnlyHeader =
      layouts.length === 1 && now.header !== old.header && now.columns === old.columns;
    // Under other headings the roles are worth a new guess, unless the user has given some.
    if (isOnlyHeader)
      onRead({ header: now.header?.to ?? "none", layouts: undefined, columns: undefined });
    else onRead({ layouts: layouts.map((layout, k) => withFreshDetails(layout, proposed[k])) });
  }

  return (
    <div class="way">
      {previews.map((preview, k) => (
        <Table
          key={preview.source}
          preview={preview}
          layout={layouts[k]}
          onChange={(change) => setLayouts(layouts.with(k, { ...layouts[k], ...change }))}
        />
      ))}
      <Button onClick={read}>Read it this way</Button>
    </div>
  );
}

/** A column's time or activity came from its heading, and so goes with it. */
const withFreshDetails = (layout: Layout, old: Layout): Layout =>
  layout.header === old.header
    ? layout
    : { ...layout, columns: layout.columns.map(({ role }) => ({ role })) };

function Table(props: {
  preview: Preview;
  layout: Layout;
  onChange: (change: Partial<Layout>) => void;
}) {
  const { preview, layout, onChange } = props;
  const { header, body, skipped, columns } = layout;
  const { shown, pager } = usePage([...columns.keys()], MOST_COLUMNS, "columns of the file");
  const [last, setLast] = useState<number>();
  const isLeftOut = (c: number) =>
    ["ignore", "attribute", "email", "timestamp"].includes(columns[c].role);

  function kindOf(row: number): string | undefined {
    if (header && header.from <= row && row <= header.to) return "headings";
    const isRead = body.from <= row && row <= body.to && skipped.every((each) => each.row !== row);
    return isRead ? undefined : "left-out";
  }
  const rowField = (end: "from" | "to", label: string) => (
    <Field
      label={label}
      numeric
      value={`${body[end] || ""}`}
      onChange={(text) => onChange({ body: { ...body, [end]: Number.parseInt(text, 10) || 0 } })}
    />
  );

  return (
    <>
      <Scroller label={`The top of ${preview.source}`}>
        <table class="columns">
          <thead>
            <tr>
              <td />
              {shown.map((c) => (
                <th key={c} scope="col" class={isLeftOut(c) ? "left-out" : undefined}>
                  <div>{lettersOf(c)}</div>
                  <Menu
                    label={`Role of column ${lettersOf(c)}`}
                    value={columns[c].role}
                    options={ROLES}
                    onChange={(role) => {
                      setLast(c);
                      onChange({ columns: columns.with(c, { role }) });
                    }}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.map(({ number, cells }) => (
              <tr key={number} class={kindOf(number)}>
                <th scope="row">{number}</th>
                {shown.map((c) => (
                  <td key={c} class={isLeftOut(c) ? "left-out" : undefined}>
                    <Name text={cells[c] ?? ""} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="row spread">
        {last !== undefined && last + 1 < columns.length && (
          <Button
            kind="quiet"
            onClick={() =>
              onChange({ columns: columns.map((each, c) => (c > last ? columns[last] : each)) })
            }
          >
            Give the role of {lettersOf(last)} to all the columns after it
          </Button>
        )}
        {pager}
      </div>
      <div class="fields">
        <Select
          label="The headings are in"
          value={header?.to}
          options={[
            [undefined, "No row"],
            ...preview.rows.map(({ number }) => [number, `Row ${number}`] as const),
          ]}
          onChange={(row) =>
            onChange({
              header: row === undefined ? null : { from: row, to: row },
              body: { ...body, from: (row ?? preview.rows[0].number - 1) + 1 },
            })
          }
        />
        {rowField("from", "First row of answers")}
        {rowField("to", "Last row of answers")}
      </div>
    </>
  );
}
