import type { ComponentChildren } from "preact";

interface Props {
  number: number;
  title: string;
  remark?: ComponentChildren;
  children: ComponentChildren;
}

export function Step({ number, title, remark, children }: Props) {
  return (
    <section class="card step">
      <div class="heading">
        <h2 tabIndex={-1}>
          <span class="number">{number}</span> {title}
        </h2>
        <p class="muted">{remark}</p>
      </div>
      {children}
    </section>
  );
}
