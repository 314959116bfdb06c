# The pre-formed groups of the ORSEC NOVI plan. `ua` and `ur` are the absolute and relative emergencies
# that a group takes at once; `ur_only` is what it takes when there is no absolute emergency.

GRE:
  label: Groupe de reconnaissance et d'évaluation
  engines: [VLCG, FPT, 2 VSAV, VLSM]
  capacity: Rejoint le CRM, analyse la situation avec les forces de l'ordre et installe les premiers PRV.
GSAP:
  label: Groupe secours à personnes
  engines: [VLCG, VLSM ou VRM, VSAV]
  capacity: Soigne et évacue 1 UA et 4 UR, ou 6 UR, dont la moitié assises.
  ua: 1
  ur: 4
  ur_only: 6
  to_confirm: Le nombre de VSAV est illisible dans le plan ; un seul est compté ici.
GVA:
  label: Groupe de gestion des victimes de l'avant
  engines: [VLCG, VPMA, VLSM ou VRM, 3 VSAV]
  capacity: >-
    Premier échelon du plan NOVI. Tient un PRV de 54 m², soigne 1 UA et 4 UR, ou 6 UR,
    et donne de l'oxygène à 20 victimes pendant une heure.
  ua: 1
  ur: 4
  ur_only: 6
GPMA:
  label: Groupe poste médical avancé
  engines: [VLCG, 2 VPMA, VLSM, VRM, FPTSR, VTP]
  capacity: >-
    Complète le GVA. Accueille 16 UA ou 24 UR sur 108 m² et donne de l'oxygène à 40 victimes pendant une heure.
    Avec le GVA : 10 UA et 24 UR, ou 36 UR, sur 162 m². Un seul VPMA hors du département.
  ua: 16
  ur_only: 24
CDTS:
  label: Groupe renfort commandement de niveau site
  engines: [2 CDS, CDC, CDG, SIC, VPC, VLTT, REAUT, VAT, VLOG]
  capacity: >-
    Commande et soutient une opération de niveau site, en renfort du niveau colonne.
    Le chef de site d'astreinte fixe sa composition : 1 à 3 chefs de colonne, 1 à 4 chefs de groupe.
