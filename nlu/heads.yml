# What the model's outputs say about the facts.

# A flag of the model gives the fact of its own name, or `gives`. With `natures`, it counts only where one of them is
# plausible. It is not heeded when the words name its fact, or one of `named_by`, only as denied, feared, past or an
# idiom; `named_by` then leaves `instead`. Below one chance in two it gives `in_doubt`, which leads to a question.
flags:
  unconscious: {gives: {conscious: no}}
  attack: {gives: {attack_notion: yes}, named_by: [explosion, shooting, attack_reported, hostages]}
  cardiac_arrest: {in_doubt: {conscious: no}, named_by: [breathing], instead: {normal_breathing: no}}
  severe_burn: {natures: [C01.00.00, C02.07.00, C02.08.00, C02.13.00, C02.15.00, C02.16.00, C04.00.00, C05.00.00]}
  weapon_wound: {natures: [C02.00.00, C03.02.00, C07.12.00]}
  overdose: {natures: [C02.00.00, C07.05.00, C10.01.00]}
  hanging: {natures: [C02.08.00, C02.13.00, C02.15.00, C02.16.00, C10.02.00]}
  buried: {natures: [C02.00.00, C05.00.00, C08.02.00, C08.03.00, C08.06.00]}
  other_distress: {named_by: [convulsing], natures: [C01.00.00, C02.00.00, C05.00.00]}
  high_fall: {natures: [C02.08.00, C02.09.00, C02.11.00, C02.13.00]}
  trapped: {natures: [C01.00.00, C04.00.00, C05.00.00, C08.00.00]}
  drowning: {natures: [C01.00.00, C02.09.00, C02.10.00, C02.13.00, C08.01.00, C11.05.01]}
  about_to_jump: {natures: [C02.13.00]}
  imminent_birth: {natures: [C02.05.02]}

# A typed line that gives one of these facts is read together with the earlier lines, even if it tells no incident alone.
details: [building, seat, car, truck, bus, two_wheeler, train, vegetation, height]

# Words that give a vital sign or one of these facts are news, and never taken for the address that was asked for.
news: [victims, injured, stuck, shooting, explosion]

# The model also guesses a departure. It is never proposed as such: it only hints at facts that the words missed,
# and the decision table has the last word. For these natures, a value is as likely as its departures together,
# among those listed. `unknown` lists the departures that say nothing of the fact.
hints:
  - fact: injured
    natures: [C01.01.01, C01.01.02]
    values:
      no: [NONE]
      unknown: [1110, 1120, 1131, 1132, 1140, 1210, 1220, 1230, 1240, 1250, 1260, 1270, 1280, 1310, 1320, 1410, 1420, 1510, 1550, 1560, 1570, A110, A120]
  - fact: severity
    natures: [C01.01.00, C01.05.00]
    values: {light: [1110, 1120], serious: [1270, A120], unknown: [1410, 1420, A110, 1131, 1132, 1140, 1310, 1550, 1210, 1220]}
  - fact: many_victims
    natures: [C01.01.03, C01.01.06, C01.03.00, C11.05.01]
    values:
      yes: [1280, 1570, A160, 2640]
      unknown: [1110, 1120, 1210, 1220, 1240, 1260, 1270, 1310, 1320, 1410, 1420, 1540, 1550, 1560, 2630, A110, A120, A130, NONE]
  - fact: place
    natures: [C01.01.00, C04.01.00]
    values:
      motorway: [A110, A120, A130, A140, A160, A210, A220, A230]
      unknown: [1110, 1120, 1131, 1132, 1140, 1210, 1220, 1260, 1270, 1280, 1310, 1320, 1410, 1420, 1510, 1550, 3110, 3120, 3130, 3140, NONE]
  - fact: people_targeted
    natures: [C02.07.04, C02.08.04, C05.00.00, C07.11.00, C07.12.00]
    values: {yes: [GRE], unknown: [NONE, 2111, 2112, 2114, 4160, 4210, 4220, 4230, 4240, 4250, 4260, 4510, 4520, 5520]}
  - {fact: road_obstructed, natures: [C01.00.00], values: {yes: [1120], unknown: [1110]}}
  - {fact: other_vehicle, natures: [C01.00.00], values: {yes: [1132, 1220, 1230], unknown: [1131, 1210]}}
  - fact: in_water
    natures: [C01.01.00, C01.05.00]
    values: {yes: [1250], unknown: [1110, 1120, 1131, 1132, 1140, 1210, 1220, 1240, 1270, 1310, 1320, 1410, 1420, 1550, A110, A120, NONE]}
  - fact: steep_ground
    natures: [C01.01.00, C01.05.00]
    values: {yes: [1240], unknown: [1110, 1120, 1131, 1132, 1140, 1210, 1220, 1250, 1270, 1310, 1320, 1410, 1420, 1550, A110, A120, NONE]}
  - fact: dangerous_goods
    natures: [C01.01.02, C01.02.02, C04.01.02, C04.01.06, C05.00.01, C09.04.00]
    values: {yes: [1510, A140, 3140, A230, 3920, 4250, 4160], unknown: [1310, 1320, 1260, A110, A120, A130, 1520, 3130, A220, 3910, 4260, 4170, 5530]}
  - {fact: inland_water, natures: [C01.03.00], values: {yes: [1540], unknown: [2630]}}
  - {fact: large_aircraft, natures: [C01.04.00, C04.01.09, C04.01.10, C04.01.11], values: {yes: [777, 3940], unknown: [1530, 3930]}}
  - fact: place
    natures: [C02.05.00, C02.06.00, C02.07.00, C02.08.00, C02.11.00, C02.15.00]
    values: {street: [2410, 2420, 2450, 2460, 2470], work: [2430, 2440], motorway: [A300], unknown: [NONE, 2330, 2110, 2111, 2112, 2113, 2119, 2126]}
  - {fact: on_ground, natures: [C02.11.00], values: {yes: [2330], unknown: [NONE, 2410, 2430, 2116, 2111]}}
  - {fact: stuck, natures: [C02.08.02, C02.08.03], values: {yes: [2720], unknown: [NONE, 2410, 2117, 2113, 2118, 2112]}}
  - {fact: carbon_monoxide, natures: [C02.07.04], values: {yes: [4510, 4520], unknown: [NONE, 4160, 2430, 2410, 2111, 2112, 2118, 2470]}}
  - {fact: several_victims, natures: [C02.07.04], values: {yes: [4520], unknown: [4510, NONE, 4160, 2430, 2112]}}
  - {fact: transport, natures: [C02.05.00], values: {ambulance: [2320], stretcher: [2340], smur: [9210], unknown: [NONE, 2420, 2440, 2460, 2330, 2111, 2112, 2119]}}
  - {fact: terrain, natures: [C02.09.04], values: {ski_base: [2520], ski_slope: [2530], trail: [2540], mountain: [2561], canyon: [2562]}}
  - {fact: injured, natures: [C02.15.01, C02.15.02], values: {no: [NONE], unknown: [2450, 2410, 2111, 2113, 2114]}}
  - {fact: injured, natures: [C03.02.00, C07.05.00], values: {yes: [2410, 2420, 2450], unknown: [NONE, 2460]}}
  - {fact: spreading, natures: [C04.01.00, C04.06.00], values: {yes: [3120, 3650], unknown: [3110, 3610]}}
  - fact: building
    natures: [C04.02.00, C04.03.00, C04.04.00, C05.00.02, C08.06.00]
    values:
      house: [3320, 4210, 4410]
      flat: [3340]
      block: [3380, 4220, 4420]
      outbuilding: [3350]
      public: [3410, 4230, 4430]
      hotel: [3430]
      care: [3440]
      industrial: [3710, 4240, 4440]
      fuel_station: [3720]
      farm: [3210]
      silo: [3230]
      unknown: [3220, 3520, 3310, 3330, 3360, 3630, 3730, 3740, 4260, 4320, 4340, 5320]
  - fact: seat
    natures: [C04.00.00]
    values:
      chimney: [3310]
      cellar: [3330]
      electrical: [3360]
      transformer: [3630]
      machine: [3730]
      special: [3740]
      street_furniture: [3620]
      dump: [3530]
      unknown: [3110, 3120, 3130, 3140, 3210, 3220, 3230, 3320, 3340, 3350, 3380, 3410, 3430, 3440, 3510, 3520, 3540, 3610, 3640, 3650, 3710, 3720, 4310, 4320, 4340, 4350, A210, A220]
  - {fact: vegetation, natures: [C04.05.00, C04.03.00], values: {forest: [3510], brush: [3520], small: [3540], unknown: [3210, 3220, 3230]}}
  - fact: doubt
    natures: [C04.00.00, C09.07.00, C09.08.00, C11.06.00]
    values:
      smoke: [4320]
      smell: [4310]
      controlled_burn: [4330]
      unknown: [3110, 3120, 3130, 3210, 3220, 3310, 3320, 3330, 3340, 3350, 3360, 3380, 3410, 3430, 3440, 3510, 3520, 3540, 3610, 3620, 3630, 3640, 3650, 3710, 3730, 3740, 4340, 4350, A210, A220, A240, NONE]
  - {fact: gas_source, natures: [C09.03.00], values: {building: [4130, 4140], street: [4110, 4120], industrial: [4150], other: [4170]}}
  - {fact: public_danger, natures: [C03.10.00], values: {yes: [5110], unknown: [5120]}}
  - {fact: above_8m, natures: [C10.01.04], values: {yes: [2380], unknown: [2370]}}
  - {fact: stuck, natures: [C11.05.03], values: {yes: [2390], unknown: [5560, NONE]}}
  - {fact: work_needed, natures: [C11.05.03], values: {open: [5560], none: [NONE]}}
  - fact: work_needed
    natures: [C01.04.04, C03.09.00, C07.07.01, C08.00.00, C09.01.00, C09.02.00, C09.04.01, C09.05.00, C09.08.00, C10.03.00, C10.07.00, C11.05.02, C11.06.00]
    values:
      dry: [5210]
      pump: [5220]
      tarpaulin: [5230]
      clear: [5240]
      secure: [5510]
      clean: [5530]
      mark: [5540]
      retrieve: [5550]
      unknown: [5310, 5320, 5330, 5340, 5410, 5420, 5570, 3360, 4160, 4170, 4340, 4410, 4420, 2410, NONE]
