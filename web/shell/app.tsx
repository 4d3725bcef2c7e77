import { theme, toggleTheme } from "../browser/preferences.ts";
import { Classroom } from "../classroom/index.tsx";
import { Help } from "../help/help.tsx";
import { FileIntake } from "../planner/import/file-intake.tsx";
import { PlannerView } from "../planner/index.tsx";
import { resuming } from "../planner/state/session.ts";
import { IconButton, Toasts } from "../ui/index.ts";
import { VIEWS, view } from "./view.ts";
import "./app.css";

export function App() {
  const dark = theme.value === "dark";
  return (
    <>
      <header class="masthead">
        <span class="brand">
          <span class="brand-mark" />
          <span class="brand-name">Firefly Planner</span>
        </span>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <button
              key={name}
              type="button"
              aria-current={view.value === name ? "page" : undefined}
              onClick={() => {
                view.value = name;
              }}
            >
              {name}
            </button>
          ))}
        </nav>
        <Help />
        <IconButton
          icon={dark ? "sun" : "moon"}
          label={dark ? "Use the light theme" : "Use the dark theme"}
          onClick={toggleTheme}
        />
      </header>
      <main>
        {view.value === "Planner" ? <PlannerView /> : !resuming.value && <Classroom />}
        <FileIntake />
      </main>
      <Toasts />
    </>
  );
}

export function Unsupported({ feature }: { feature: string }) {
  return (
    <main class="unsupported">
      <div class="panel stack" role="alert">
        <h1>Firefly Planner cannot run in this browser</h1>
        <p>It needs {feature}, which this browser lacks or has switched off.</p>
        <p>
          Open this same address in Chrome or Edge 111, Firefox 115, Safari 16.4, or anything later.
          If yours is that new, a lockdown or enhanced security mode may be the cause: allow this
          page there.
        </p>
      </div>
    </main>
  );
}
