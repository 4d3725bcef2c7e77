import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { render } from "preact";
import { engine } from "./engine/client.ts";
import { startSession } from "./planner/state/session.ts";
import { App } from "./shell/app.tsx";
import { missingFeature, Unsupported } from "./shell/unsupported.tsx";

const root = document.getElementById("app") as HTMLElement;
const missing = missingFeature();
if (missing) {
  render(<Unsupported feature={missing} />, root);
} else {
  engine.warmUp();
  void startSession();
  render(<App />, root);
}
