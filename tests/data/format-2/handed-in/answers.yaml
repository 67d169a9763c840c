# Type each answer after its colon, with its unit if you like:   torque: 235 N*m
# Check your work with:   slipmark check answers.yaml
# The givens are here for that check. Changing them does not change how you are graded.
format: 2
assignment: "Stored course"
student: "005"
asked: hoist.torque, hoist.power, hoist.energy, hoist.rope, bollard.held_force, bollard.torque, simple-band-brake-2.tension_ratio, simple-band-brake-2.tight_tension, simple-band-brake-2.slack_tension, simple-band-brake-2.force_slack_on_lever, simple-band-brake-2.force_tight_on_lever
problems:
  hoist:
    file: "hoist.yaml"
    givens:
      mass: 210 kg
      drum_diameter: 260 mm
      drum_speed: 42 rpm
      lift: 12 m
      rope_order: 3
    answers:
      # The torque (N*m)
      torque: 267.8
      # The power (kW)
      power: 
      # The work done (kJ)
      energy: 
      # The rope is in (the letter on your worksheet)
      rope: 
  bollard:
    file: "bollard.yaml"
    givens:
      hand_force: 300 N
      wrap_angle: 570 deg
      friction_coefficient: 0.35
      bollard_diameter: 200 mm
    answers:
      # The largest pull that the rope holds (kN)
      held_force: 
      # The torque on the bollard (N*m)
      torque: 
  simple-band-brake-2:
    copy_of: simple-band-brake
    units: us
    givens:
      drum_diameter: 22 in
      wrap_angle: 260 deg
      friction_coefficient: 0.29
      braking_torque: 1500 lbf*in
      band_arm: 5 in
      force_arm: 19 in
    answers:
      # Find the ratio of the tensions, T₁/T₂.
      tension_ratio: 3.73
      # Find the tension in the tight end. (lbf)
      tight_tension: 
      # Find the tension in the slack end. (lbf)
      slack_tension: 
      # Find the hand force when the lever holds the slack end. (lbf)
      force_slack_on_lever: 
      # Find the hand force when the drum is reversed, so that the lever holds the tight end. (lbf)
      force_tight_on_lever: 
