# Type each answer after its colon, with its unit if you like:   torque: 235 N*m
# Check your work with:   slipmark check answers.yaml
# The givens are here for that check. Changing them does not change how you are graded.
format: 1
assignment: "Stored course"
student: "001"
problems:
  simple-band-brake:
    givens:
      drum_diameter: 575 mm
      wrap_angle: 290 deg
      friction_coefficient: 0.3
      braking_torque: 400 N*m
      band_arm: 110 mm
      force_arm: 525 mm
    answers:
      # The ratio of the tight tension to the slack
      tension_ratio: 4.56508
      # The tension in the tight end (N)
      tight_tension: 1781.56 N
      # The tension in the slack end (N)
      slack_tension: 390.259 N
      # The hand force when the lever holds the slack end (N)
      force_slack_on_lever: 81.7685 N
      # The hand force when the lever holds the tight end (N)
      force_tight_on_lever: 373.28 N
  bollard:
    file: "bollard.yaml"
    givens:
      hand_force: 250 N
      wrap_angle: 390 deg
      friction_coefficient: 0.34
      bollard_diameter: 315 mm
    answers:
      # The largest pull that the rope holds (kN)
      held_force: 2.52948 kN
      # The torque on the bollard (N*m)
      torque: 718 Nm
