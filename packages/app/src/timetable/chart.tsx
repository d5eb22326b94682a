import { useState } from "preact/hooks";
import type { Band, Section } from "../jobs/chart.ts";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { groupColour, Name, Scroller, Switch, safe } from "../shell/controls.tsx";
import { Handle } from "./handle.tsx";
import { OccupancyTable } from "./occupancy.tsx";
import type { Rearrange } from "./rearrange.ts";

interface Props {
  view: TimetableView;
  person: PersonView | undefined;
  pointed: number | undefined;
  onRearrange: Rearrange | undefined;
}

type Columns = "layer" | "group";
type Block = Section["blocks"][number];

/** Pixels that a block needs for one line of text, and for two; and that a label of time needs. */
const [ONE_LINE, TWO_LINES, LABEL] = [20, 38, 22];

/** A chart with more columns takes the whole width. */
const MOST_BESIDE = 5;

const placed = ({ top, height }: Band) => ({ top: `${top}px`, height: `${height}px` });

const longestWord = (names: readonly string[]) =>
  names.flatMap((name) => name.split(" ")).reduce((most, { length }) => Math.max(most, length), 0);

/** The timetable with time running down, in a column for each activity or for each group. */
export function Chart(props: Props) {
  const { view, onRearrange } = props;
  const { chart, occupancy, layers, groups } = view;
  const [chosen, setColumns] = useState<Columns>();
  const by = chosen ?? (occupancy || layers.length > groups.length ? "group" : "layer");
  const titles = by === "layer" ? layers : groups.map(({ name }) => name);
  // Groups that share an activity would hide each other in its column.
  const table = by === "layer" && occupancy;
  const canDrag = onRearrange && !table && chart?.some(({ changeovers }) => changeovers.length > 0);
  return (
    <div class={titles.length > MOST_BESIDE && !table ? "chart wide" : "chart"}>
      <div class="row spread">
        <Switch<Columns>
          label="Columns"
          value={by}
          options={[
            ["layer", "By activity"],
            ["group", "By group"],
          ]}
          onChange={setColumns}
        />
        {canDrag && <p class="muted">Drag a time to change it.</p>}
      </div>
      {table ? (
        <OccupancyTable {...props} occupancy={table} />
      ) : (
        <Sections {...props} {...{ by, titles }} />
      )}
    </div>
  );
}

function Sections(props: Props & { by: Columns; titles: string[] }) {
  const { view, by, titles } = props;
  if (!view.chart)
    return <p class="empty">It has too many parts to draw. The CSV file lists them.</p>;
  return (
    <Scroller label="The timetable">
      <div
        class="sections"
        style={{ "--columns": titles.length, "--letters": longestWord(view.layers) }}
      >
        <div class="titles" aria-hidden="true">
          {titles.map((title) => (
            <Name key={title} text={title} />
          ))}
        </div>
        {view.chart.map((section, k) => (
          <SectionView key={k} {...props} section={section} by={by} />
        ))}
      </div>
    </Scroller>
  );
}

function SectionView(props: Props & { section: Section; by: Columns }) {
  const { view, person, pointed, onRearrange, section, by } = props;
  const changeovers = onRearrange ? section.changeovers : [];
  const isCovered = (top: number) => changeovers.some((each) => Math.abs(each.top - top) < LABEL);
  const failure = pointed === undefined ? undefined : view.failures[pointed];
  const blamed = failure && !failure.during ? failure.groups : undefined;
  const overlapping = overlapsIn(section.blocks, by);
  return (
    <div class="section">
      {section.title && <p class="day">{safe(section.title)}</p>}
      <div class="hours" style={{ height: `${section.height}px` }}>
        {section.ticks.map(({ top, label }) => (
          <span
            key={top}
            class={isCovered(top) ? "tick covered" : "tick"}
            style={{ top: `${top}px` }}
            aria-hidden="true"
          >
            {label}
          </span>
        ))}

        <ul>
          {section.blocks.map((block, k) => {
            const { group, layer, time, length, height } = block;
            const names = [view.groups[group].name, view.layers[layer]];
            const [name, column] = by === "layer" ? names : names.toReversed();
            const kinds = [
              "block",
              height < ONE_LINE ? "tiny" : height < TWO_LINES && "short",
              person && !person.groups.includes(group) && "faint",
              blamed?.includes(group) && (blamed[0] === group ? "blamed" : "envied"),
              overlapping.has(block) && "overlapping",
            ];
            return (
              <li
                key={k}
                class={kinds.filter(Boolean).join(" ")}
                title={safe(`${names.join(", ")}, ${time} (${length})`)}
                style={{ ...placed(block), ...groupColour(group), "--column": block[by] }}
              >
                <strong>
                  <Name text={name} />
                </strong>
                <span class="unseen">, {column}, </span>
                <small>{time}</small>
              </li>
            );
          })}
        </ul>
        {section.closed.map((band) => (
          <div key={band.top} class="closed" style={placed(band)} />
        ))}
        {section.marks
          .filter((mark) => pointed === undefined || mark.failure === pointed)
          .flatMap((mark) => {
            const { layers, groups } = view.failures[mark.failure];
            return ((by === "layer" ? layers : groups) ?? [undefined]).map((column) => (
              <div
                key={`${mark.failure} ${column}`}
                class={column === undefined ? "mark whole" : "mark"}
                style={{ ...placed(mark), "--column": column ?? 0 }}
              />
            ));
          })}
        {onRearrange &&
          changeovers.map((changeover) => (
            <Handle key={changeover.name} changeover={changeover} onRearrange={onRearrange} />
          ))}
      </div>
    </div>
  );
}

/** In a false timetable, the blocks that would hide an earlier one of their column. */
function overlapsIn(blocks: readonly Block[], by: Columns): Set<Block> {
  const reached: number[] = [];
  const overlapping = blocks.filter((block) => {
    const before = reached[block[by]] ?? -Infinity;
    reached[block[by]] = Math.max(before, block.top + block.height);
    return block.top < before - 1;
  });
  return new Set(overlapping);
}
