// The base styles come first, so that those of each view override them.
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/touch.css";
// This comes early, so that the worker unpacks the engine while the other modules are evaluated.
import "./engine/client.ts";
import { render } from "preact";
import { missingFeature } from "./browser/features.ts";
import { keepFocus } from "./browser/keyboard.ts";
import { startSession } from "./planner/state/session.ts";
import { App, Unsupported } from "./shell/app.tsx";

const root = document.getElementById("app") as HTMLElement;
const missing = missingFeature();
if (missing) {
  render(<Unsupported feature={missing} />, root);
} else {
  // The worker gets its first message only between two tasks of this thread.
  setTimeout(() => {
    void startSession();
    render(<App />, root);
    keepFocus(root);
  });
}
