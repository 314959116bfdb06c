# Shorthand, spelt out before anything else reads the text. Case and accents do not matter.
# Changing `words` or `shapes` changes what the model sees: run `cta train`.

words:
  acc: accident
  acr: arrêt cardiaque
  acv: arrêt cardiaque
  agglo: agglomération
  appart: appartement
  appt: appartement
  apt: appartement
  atcd: antécédent
  atcds: antécédent
  avp: accident de la circulation
  bau: bande d'arrêt d'urgence
  bg: blessé grave
  bl: blessé léger
  bcp: beaucoup
  cst: conscient
  cste: consciente
  csct: conscient
  dae: défibrillateur
  dcd: décédé
  dde: demande
  ddr: détresse respiratoire
  dlr: douleur
  dom: domicile
  dra: détresse respiratoire
  ds: dans
  dsa: défibrillateur
  dt: douleur thoracique
  elec: électrique
  erp: établissement recevant du public
  etg: étage
  fdf: feu de forêt
  fo: forces de l'ordre
  hdt: hospitalisation psychiatrique sous contrainte
  hta: hypertension
  idm: infarctus
  imm: immeuble
  imv: intoxication médicamenteuse volontaire
  incst: inconscient
  incste: inconsciente
  intox: intoxication
  ipm: ivresse publique et manifeste
  mce: massage cardiaque
  oap: œdème aigu du poumon
  pav: pavillon
  pb: problème
  pci: perte de connaissance initiale
  pdc: perte de connaissance
  pers: personne
  pk: point kilométrique
  pl: poids lourd
  pn: passage à niveau
  qq: quelques
  qqn: quelqu'un
  rcp: massage cardiaque
  rd: route départementale
  rdc: rez-de-chaussée
  respi: respiratoire
  rn: route nationale
  sca: infarctus
  ss: sans
  susp: suspicion
  tc: traumatisme crânien
  thx: thoracique
  tmd: transport de matières dangereuses
  ts: tentative de suicide
  ttt: traitement
  ua: urgence absolue
  ur: urgence relative
  vama: vol à main armée
  vl: voiture
  vp: voie publique
  vict: victime
  2r: deux-roues
  2rm: deux-roues

# Known as they are. Like the words above, they may be spelt letter by letter: "A.V.C.", "a v c".
acronyms: [ait, avc, bpco, chu, cic, gpl, hlm, rer, sdf, ter, tgv, ulm, vtt]

# Between a number and "de", these are a kind of way: "3 pl du Marché".
in_an_address: {pl: place}

# A whole word of this shape (a regular expression) stands for these words.
shapes:
  'l?a\d{1,3}': autoroute
  'r?d\d{1,4}': route départementale
  'r?n\d{1,3}': route nationale

# Sounds of hesitation, dropped.
fillers: [ah, bah, ben, beh, eh, euh, euhm, hein, heu, hm, hmm, hum, oh, pff]
