import { useState } from "preact/hooks";
import { Button, Tabs } from "../ui/index.ts";
import { ChallengeView } from "./challenge.tsx";
import { ControlChooser, SettingsPanel, Share } from "./controls/settings-panel.tsx";
import { ExperimentView } from "./experiment.tsx";
import { MapView } from "./map.tsx";
import { ProofView } from "./proof.tsx";
import { RaceView } from "./race.tsx";
import { Pending, usePresenterKeys } from "./stage.tsx";
import { goTo, isShown, type LessonTab, place, presenting, TABS } from "./state/lesson.ts";
import { type Setup, useRecording, useSetup } from "./state/recording.ts";
import { StepsView } from "./steps/steps-view.tsx";
import { SwarmView } from "./swarm.tsx";
import "./classroom.css";

export function Classroom() {
  const setup = useSetup();
  const [settingsShown, showSettings] = useState(false);
  const { tab } = place.value;
  usePresenterKeys({ Escape: () => present(false) });

  const tools = (
    <div class="row">
      {setup.value && <Share setup={setup.value} />}
      {!presenting.value && <ControlChooser />}
      {presenting.value && (
        <Button
          icon="sliders"
          aria-pressed={settingsShown}
          onClick={() => showSettings(!settingsShown)}
        >
          Settings
        </Button>
      )}
      <span class="present">
        <Button
          icon="spark"
          aria-pressed={presenting.value}
          onClick={() => present(!presenting.value)}
        >
          Present
        </Button>
      </span>
    </div>
  );
  return (
    <div class={presenting.value ? "classroom presenting" : "classroom"}>
      <h1 class={presenting.value ? "visually-hidden" : undefined}>
        How fireflies balance a curriculum
      </h1>
      <Tabs
        label="Demonstrations"
        tabs={TABS.filter((name) => name === tab || isShown(name))}
        selected={tab}
        onSelect={(tab) => goTo({ tab })}
        tools={tools}
      >
        <div class="lesson">
          <div class="lesson-stage stack">
            {tab === "Experiment" ? (
              <ExperimentView />
            ) : setup.value ? (
              <Demonstration setup={setup.value} tab={tab} />
            ) : (
              <Pending problem={setup.problem} />
            )}
          </div>
          {(settingsShown || !presenting.value) && <SettingsPanel setup={setup.value} />}
        </div>
      </Tabs>
    </div>
  );
}

function present(on: boolean) {
  presenting.value = on;
}

const RECORDING_VIEWS = { Swarm: SwarmView, Steps: StepsView, Challenge: ChallengeView };

/** Three views share one recorded run, and the others make runs of their own. */
function Demonstration({ setup, tab }: { setup: Setup; tab: Exclude<LessonTab, "Experiment"> }) {
  if (tab === "Race") return <RaceView setup={setup} />;
  if (tab === "Map") return <MapView setup={setup} />;
  if (tab === "Why best?") return <ProofView setup={setup} />;
  return <Recorded setup={setup} tab={tab} />;
}

function Recorded({ setup, tab }: { setup: Setup; tab: keyof typeof RECORDING_VIEWS }) {
  const { value, problem } = useRecording(setup);
  const View = RECORDING_VIEWS[tab];
  return value ? <View recording={value} /> : <Pending problem={problem} />;
}
