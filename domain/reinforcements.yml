# Engines that a departure must hold, whatever its row says. `departures` lists the first characters of the codes
# concerned (all, when left out). An engine already in the departure is not added twice.

victim_of_a_disaster:
  text: "Victime signalée : VSAV"
  departures: ["3", A2, "4"]
  when: {injured: yes}
  add: [VSAV]
  to_confirm: Un feu, une fuite ou un effondrement avec victime ne part jamais sans VSAV, même si sa ligne n'en a pas.
life_in_danger:
  text: "Urgence vitale : VSAV"
  when: {vital: yes}
  add: [VSAV]
  to_confirm: Un signe vital appelle un VSAV sur tout départ.
motorway_life_in_danger:
  text: "Urgence vitale : VLSM"
  departures: [A300]
  when: {vital: yes}
  add: [VLSM]
  to_confirm: Sur autoroute, un signe vital garde le code A300 et reçoit les moyens du prompt secours.
cardiac_arrest:
  text: "Arrêt cardiaque : VLSM"
  when: {cardiac_arrest: yes}
  add: [VLSM]
  to_confirm: Un arrêt cardiaque reçoit les moyens de 2110 sur tout départ.
