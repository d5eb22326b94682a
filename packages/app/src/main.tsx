import { render } from "preact";
import { App } from "./shell/app.tsx";
import { warmUp } from "./shell/workers.ts";

render(<App />, document.getElementById("app") as HTMLElement);
void warmUp();
