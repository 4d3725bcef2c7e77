import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** The size of an element and of its text, in pixels, so that a drawing can fill it sharply. */
export function useBox() {
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<{ width: number; height: number; fontSize: number }>();
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      const fontSize = Number.parseFloat(getComputedStyle(element).fontSize);
      if (width > 0 && height > 0) setBox({ width, height, fontSize });
    };
    // Measuring here and now would force a layout. The observer does it before the next paint.
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, box };
}
