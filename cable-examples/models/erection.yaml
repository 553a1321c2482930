# A made-up bridge, taken from its design to closure.
format: 1
kind: suspension
name: From design to closure
sections:
  cable: {modulus: 200000, area: 0.284, weight: 23.1, bare_weight: 21.9, strength: 1770}
  hanger: {modulus: 160000, area: 0.006, weight: 0.52, strength: 1770}
supports:
- {name: A1, x: 0, z: 15}
- name: S1
  x: 24
  z: 34
  saddle: {type: rocker, radius: 6, slope: 30, pivot_distance: 5}
- name: T1
  x: 260
  z: 141
  saddle: {type: sliding, radius: 7}
  tower: {vertical_stiffness: 5800000, horizontal_stiffness: 10000}
- name: T2
  x: 1136
  z: 141
  saddle: {type: sliding, radius: 7}
  tower: {vertical_stiffness: 5800000, horizontal_stiffness: 10000}
- name: S2
  x: 1404
  z: 37
  saddle: {type: rocker, radius: 6, slope: -27, pivot_distance: 5}
- {name: A2, x: 1431, z: 17}
spans:
- {section: cable}
- {section: cable}
- section: cable
  control: {sag_ratio: 1/9}
  hangers:
    spacing: [18, 70@12, 18]
    deck_load: 125
    clamp_weight: 18
    section: hanger
    deck_z: 38
    fittings: 0.9
- {section: cable}
- {section: cable}

# Before the cable is spun: how far may it lie from its design?
tolerances: {modulus: 1.5%, weight: 0.5%, deck_load: 2%, cut_length: 20 mm, tower_level: 10 mm, temperature: 1, samples: 2000}

# Sagging the strands, and cutting the hangers.
set_out:
  temperature_changes: [-10, 0, 10]
  strands:
  - {name: datum, offset: -0.3}
  proof_load: 500

# The free cable is surveyed 40 mm low, on a night 5 °C below the design temperature.
as_built:
  spans:
  - {span: 3, mid_span_z: 52.374, temperature_change: -5}

# The deck is lifted from mid-span outward, without its surfacing.
stages:
- {name: 10%, loads: [{span: 3, from: 33, to: 39, share: 0.75}]}
- {name: 20%, loads: [{span: 3, from: 29, to: 43, share: 0.75}]}
- {name: 30%, loads: [{span: 3, from: 25, to: 47, share: 0.75}]}
- {name: 45%, loads: [{span: 3, from: 20, to: 52, share: 0.75}]}
- {name: 60%, loads: [{span: 3, from: 15, to: 57, share: 0.75}]}
- {name: 80%, loads: [{span: 3, from: 8, to: 64, share: 0.75}]}
- {name: closure, loads: [{span: 3, from: 1, to: 71, share: 0.75}]}
- {name: finished, loads: [{span: 3, from: 1, to: 71, share: 1}], cable_weight: finished}
jacking: {max_tower_deflection: 0.25, min_slip_safety: 2, throughout: true, plate_friction: 0.05}
