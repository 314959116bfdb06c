# Protocols from one step to the next. `known` leaves the model out: advice.jsonl has the callers' words.

- name: an arrest is two questions away, and doubt about the breathing counts
  steps:
    - {known: {nature: C02.05.01}, question: conscious}
    - {answer: {conscious: no}, protocol: unconscious, question: normal_breathing}
    - {answer: {normal_breathing: null}, protocol: cardiac_arrest, instructions: [chest_compressions], question: address}
    - {answer: {address: 3 rue Haute à Vichy}, question: age}
    - {answer: {age: 60}, question: witness_alone, instructions: [adult_hands, defibrillator]}
    - {answer: {witness_alone: yes}, never: [defibrillator, rescue_breaths], question: phone}

- name: doubt about the breathing, in a transcript
  steps:
    - {recorded: mon père est inconscient, never: [chest_compressions]}
    - {operator: "Est-ce qu'il respire ?"}
    - {recorded: je ne sais pas, instructions: [chest_compressions]}
    - {operator: "Regardez son ventre. Il respire normalement ?"}
    - {recorded: "oui, il respire bien", never: [chest_compressions], instructions: [recovery_position]}
- {said: "elle est inconsciente, je sais pas si elle respire", instructions: [chest_compressions]}

- name: the technique follows the age
  steps:
    - {known: {nature: C02.05.01, breathing: no}, never_says: [pouces, bouche et son nez]}
    - {answer: {age: 0}, says: [cinq fois dans sa bouche et son nez, tête droite, pouces], never: [chest_compressions, adult_hands]}
    - {answer: {age: 6}, says: [soufflez cinq fois, "talon d'une main", quinze], never: [chest_compressions_infant, adult_hands]}
    - {answer: {age: 30}, never: [rescue_breaths], instructions: [adult_hands]}
    - {known: {drowning: yes}, says: [soufflez cinq fois, trente]}

- name: in chat, the recheck is taken again and again, in both directions
  steps:
    - {known: {nature: C02.05.01, breathing: no, address: 3 rue Haute à Vichy, age: 60, witness_alone: yes, phone: "0612345678"}, question: null}
    - {typed: non, protocol: cardiac_arrest}
    - {typed: oui, protocol: unconscious, instructions: [recovery_position], question: conscious}
    - {typed: non, question: null}
    - {typed: oui, protocol: unconscious}
    - {typed: non, protocol: cardiac_arrest}

- name: a bare oui that no question on screen awaits stops no compressions
  steps:
    - {known: {nature: C02.05.01, breathing: no, address: 3 rue Haute à Vichy, age: 60, witness_alone: yes, phone: "0612345678"}}
    - {said: oui, instructions: [chest_compressions]}

- name: once the safety steps are given, first aid leads
  steps:
    - {known: {nature: C01.01.01, breathing: no}, protocol: road_safety, instructions: [road, chest_compressions]}
    - {typed: fait, protocol: cardiac_arrest, instructions: [road, chest_compressions]}

- name: someone who chokes and stands gets back blows, then compressions once down
  steps:
    - {known: {nature: C02.08.08, choking: yes, conscious: yes, breathing: no}, protocol: choking, never: [chest_compressions]}
    - {known: {pregnant: yes}, says: [compressions de la poitrine], never_says: [creux du ventre]}
    - {answer: {still_responds: no}, instructions: [chest_compressions, look_in_the_mouth], never: [choking]}

- name: back blows stop once the airway is clear
  steps:
    - {known: {nature: C02.08.08, choking: yes, conscious: yes, breathing: no}}
    - {answer: {still_choking: no}, protocol: after_choking, vital: no, never: [choking, chest_compressions]}

- name: someone who no longer responds is asked about their breathing again
  steps:
    - {known: {nature: C02.05.01, chest_pain: yes}}
    - {answer: {normal_breathing: yes, conscious: yes}, protocol: chest_pain}
    - {answer: {still_responds: no}, protocol: unconscious, question: normal_breathing}

- name: pressure, then a tourniquet with its time
  steps:
    - {known: {nature: C02.08.05, severe_bleeding: yes, conscious: yes, address: 3 rue Haute à Vichy}, question: wound_site}
    - {answer: {wound_site: limb}, question: pressure_fails, says: [appuyez fort]}
    - {answer: {pressure_fails: yes}, question: tourniquet, says: [Faites un garrot]}
    - {answer: {tourniquet: yes}, question: tourniquet_time, says: [ne desserrez jamais]}
    - {typed: 14h32, summary: "Heure du garrot : 14h32"}
- {name: a chest wound sits, steps: [{known: {weapon_wound: yes, wound_site: chest}, says: [asseyez], never_says: [garrot, allongez]}]}

- name: sugar only for someone who can swallow
  steps:
    - {known: {nature: C02.05.01, low_sugar: yes, conscious: yes}, question: can_swallow, says: [seulement si]}
    - {answer: {can_swallow: no}, instructions: [no_sugar], never: [sugar]}

- name: a newborn who does not cry
  steps:
    - {known: {nature: C02.05.02, imminent_birth: yes, conscious: yes, age: 31, address: 3 rue Haute à Vichy}, protocol: birth, question: born}
    - {answer: {born: yes}, protocol: newborn, question: newborn_cries}
    - {answer: {newborn_cries: no}, says: [frottez, cinq fois], question: newborn_breathes}
    - {answer: {newborn_breathes: no}, instructions: [chest_compressions_infant], never: [chest_compressions]}

- name: where the fire is, and whether the way is clear, come first
  steps:
    - {known: {nature: C04.02.01, building: block}, question: fire_elsewhere, instructions: [fire_own_home, fire_elsewhere]}
    - {answer: {fire_elsewhere: no}, question: caller_outside, never: [fire_elsewhere]}
    - {answer: {caller_outside: no}, question: exit_blocked}
    - {answer: {exit_blocked: yes}, protocol: no_way_out, says: [ne sautez pas], never_says: [sortez]}

- name: nobody goes into a vat, and first aid waits until the victim is out
  steps:
    - {known: {nature: C02.07.04, confined_space: yes, breathing: no}, says: [ne descendez pas], never: [chest_compressions]}
    - {answer: {still_down: no}, instructions: [chest_compressions]}

- name: the breaker is for a household supply only
  steps:
    - {known: {nature: C02.07.05, conscious: yes, address: 3 rue Haute à Vichy}, question: current}
    - {answer: {current: line}, never_says: [disjoncteur], says: [vingt mètres]}
    - {answer: {current: lightning}, never_says: [disjoncteur], says: [pouvez toucher]}

- name: someone who hides is asked the essentials, makes no noise, and is heard in the summary
  steps:
    - {known: {nature: C02.01.00, hiding: yes, breathing: no}, never: [loudspeaker, defibrillator], alerts: [caller_hides], question: address}
    - {answer: {address: gare de Vichy}, question: shooting, says: [raccrochez, en silence]}
    - {answer: {shooting: yes, explosion: no, many_people: yes, people_count: 40}, question: bursts}
    - {answer: {bursts: yes}, summary: ["L'appelant se cache", Tirs en rafale, "Personnes concernées : 40"]}

- name: questions suit the victim
  steps:
    - {known: {nature: C02.05.01, caller_is_victim: yes}, asks: Avez-vous, says: [installez-vous]}
- name: questions suit a child
  steps:
    - {known: {nature: C02.05.01, caller_is_child: yes}, asks: "te répond", instructions: [fetch_an_adult]}

- name: on a motorway, the direction and the kilometre point follow the address
  steps:
    - {known: {nature: C04.01.01, place: motorway, injured: yes}}
    - {answer: {address: A71}, question: direction}
    - {typed: vers Paris, question: kilometre_point}
    - {typed: "340", summary: ["Sens de circulation : vers Paris", "Point kilométrique : 340"]}
- said: voiture en feu sur l'A71 sens Paris-Clermont, PK 312
  facts: {direction: sens Paris-Clermont, kilometre_point: PK 312}

- name: the onset of a stroke is asked for, unless it was said
  steps:
    - {known: {nature: C02.05.01, stroke: yes, conscious: yes, address: 3 rue Haute à Vichy}, question: onset}
- said: mon père a la bouche de travers et ne peut plus parler depuis vingt minutes
  summary: "Début des signes : depuis vingt minutes"
- {said: "j'attends le médecin depuis vingt minutes", facts: {onset: null}}

- name: other words typed under the call-back question are no number
  steps:
    - {known: {nature: C03.10.00, public_danger: no, address: 3 rue Haute à Vichy}, question: phone}
    - {typed: merci de faire vite, facts: {phone: null}, question: phone}
    - {typed: 06 12 34 56 78, facts: {phone: 06 12 34 56 78}, question: null}

- name: how many, when people are trapped
  steps:
    - known: {nature: C01.01.01, trapped: yes, conscious: yes, address: D 906, place: street, area: country, severity: serious,
        other_vehicle: no, road_obstructed: no}
      question: victims

- name: the advice ends when the crew takes over
  steps:
    - {known: {nature: C02.05.01, breathing: no, crew_arrived: yes}, instructions: [chest_compressions], never: [defibrillator]}
    - {answer: {handed_over: yes}, protocol: handed_over, never: [chest_compressions]}

- name: only a bare choice answers the recheck, and not knowing changes nothing
  steps:
    - {known: {nature: C02.05.01, conscious: no, normal_breathing: no, address: 3 rue Haute à Vichy, age: 60, witness_alone: yes, phone: "0612345678"}}
    - {typed: oui je masse, protocol: cardiac_arrest}
    - {typed: voilà, protocol: cardiac_arrest}
    - {typed: je ne sais pas, protocol: cardiac_arrest}

- name: the recheck suits the gravest state
  steps:
    - {known: {nature: C02.08.05, severe_bleeding: yes, conscious: yes}, recheck: still_responds}
    - {answer: {still_responds: no}, recheck: normal_breathing}
    - {known: {hanging: yes, breathing: no}, protocol: hanging, recheck: breathes_again}

- name: a second arrest starts its steps again
  steps:
    - {known: {nature: C02.05.01, breathing: no}, step: chest_compressions}
    - {typed: fait, step: loudspeaker}
    - {answer: {age: 5}, step: rescue_breaths}
    - {typed: fait, step: chest_compressions}
    - {answer: {breathes_again: yes}, step: recovery_position}
    - {answer: {normal_breathing: no}, step: rescue_breaths}

- name: a check is asked again once its step is given
  steps:
    - {known: {nature: C02.08.08, choking: yes, conscious: yes, address: 3 rue Haute à Vichy, age: 60}, question: still_choking}
    - {answer: {still_choking: yes, still_responds: yes}, question: phone}
    - {typed: fait}
    - {typed: fait, question: still_choking}

- name: no compressions during a fit
  steps:
    - {known: {nature: C02.05.01, convulsing: yes, conscious: no, breathing_in_doubt: yes}, protocol: seizure}
    - {answer: {still_convulsing: no}, protocol: cardiac_arrest}

- name: someone who collapsed and breathes badly gets compressions, though nobody can say whether they respond
  steps: [{known: {nature: C02.05.01, collapsed: yes, normal_breathing: no}, instructions: [chest_compressions]}]

- name: with the attacker near, nobody is told to unlock the door
  steps: [{known: {nature: C02.15.04, attacker_near: yes, weapon_wound: yes, caller_is_victim: yes}, never_says: [déverrouillez]}]
