title: Attaques sur plusieurs sites
kind: major
lesson: Pensez aux autres sites et au sur-attentat. Pendant ce temps, les appels ordinaires continuent d'arriver.
seconds: 120
opening: On nous tire dessus, dans la salle de concert ! Il y a des gens par terre partout !
nature: C02.01.00
told: {shooting: yes, public_site: yes, many_people: yes, place: public_building}
ask:
  address: à la salle des Docks, quai Louis-Blanc, à Montluçon
  bursts: yes | Des rafales, ils rechargent et ça recommence.
  victims: 20 | Vingt, peut-être plus.
also:
  explosion: no
  from_police: no
  attackers: Ils sont trois, près de la scène.
injects:
  - after: 60
    call:
      opening: Ici le CIC. Explosion à la gare, nous traitons cela comme un attentat.
      nature: C02.01.00
      told: {from_police: yes, attack_reported: yes, explosion: yes, public_site: yes}
      ask:
        address: sur le parvis de la gare de Montluçon
        victims: 8 | Huit victimes, d'après notre équipage.
        cloud: no | Ni nuage ni liquide signalé.
      instructions: []
  - {after: 120, from: CORG, text: Un véhicule suspect est garé près de la salle de concert. Tenez vos engins à distance.}
  - after: 180
    call:
      opening: Mon père vient de s'écrouler dans la cuisine !
      nature: C02.05.01
      told: {place: home}
      ask:
        address: 4 rue des Vignes, à Prémilhat
        conscious: no | Il ne me répond pas.
        breathing: no | Il ne respire plus.
      also:
        age: 72
  - {after: 260, from: COS, text: "Salle de concert : 6 UA, 11 UR, 4 DCD et 40 impliqués. Tenez le bilan."}
  - {after: 320, from: Chef de groupe à la gare, text: "Gare : 2 UA, 5 UR et 1 DCD."}
casualties: {UA: 8, UR: 16, DCD: 5, impliqués: 40}
