<?xml version="1.0" encoding="UTF-8"?>
<testsuites time="0">
  <testsuite name="gate" tests="5" failures="1" errors="0" skipped="1" time="0">
    <testcase classname="same" name="sphere" time="0">
      <system-out>same on sphere is identical.</system-out>
    </testcase>
    <testcase classname="nudged" name="sphere" time="0">
      <system-out>nudged on sphere changed: cr 0.9 → 0.89; the runs of 10 of 10 seeds differ, and seed 7 parts in evaluations 33 to 64.</system-out>
    </testcase>
    <testcase classname="harmed" name="sphere" time="0">
      <failure message="harmed on sphere regressed: median value 9.681 → 164.3 (p 0.001); algorithm &#34;de&#34; → &#34;random&#34;; the runs of 10 of 10 seeds differ, and seed 1 parts in evaluation 1.">harmed on sphere regressed: median value 9.681 → 164.3 (p 0.001); algorithm &#34;de&#34; → &#34;random&#34;; the runs of 10 of 10 seeds differ, and seed 1 parts in evaluation 1.&#xA;reprise replay after.toml --algorithm harmed --problem sphere --seed 1 --from 1 --to 1</failure>
    </testcase>
    <testcase classname="mended" name="sphere" time="0">
      <system-out>mended on sphere improved: median value 164.3 → 9.681 (p 0.001); algorithm &#34;random&#34; → &#34;de&#34;; the runs of 10 of 10 seeds differ, and seed 1 parts in evaluation 1.</system-out>
    </testcase>
    <testcase classname="added" name="sphere" time="0">
      <skipped message="added on sphere is new."></skipped>
    </testcase>
    <system-out>Failed: of 5 cells, 1 regressed, 1 improved, 1 changed with no evidence of harm, 1 new, 1 identical.</system-out>
  </testsuite>
</testsuites>
