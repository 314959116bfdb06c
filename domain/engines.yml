# The engines that departures and groups may name. `label` is given only where a source spells the abbreviation out.
# `aliases` are the other spellings found in the sources.

VSAV: {label: Véhicule de secours et d'assistance aux victimes, aliases: [VSAB]}
VLSM: {label: Véhicule léger de secours médical, aliases: [VLISM, VL-SM]}
VRM: {label: Véhicule radio médicalisé, note: Armé par un médecin et un infirmier.}
VPMA: {label: Véhicule poste médical avancé}
VTP: {label: Véhicule de transport de personnel}
FPTSR: {label: Fourgon pompe tonne secours routier}
VLCG: {label: Véhicule léger du chef de groupe}
VLTT: {label: Véhicule léger tout terrain}
VLOG: {label: Véhicule logistique}
VAT: {label: Véhicule atelier}
REAUT: {label: Remorque autorités}
CDG: {label: Chef de groupe}
CDC: {label: Chef de colonne}
CDS: {label: Chef de site}
SIC: {label: Officier des systèmes d'information et de communication}

# No source spells these out.
BLS: {}
BRS: {}
CCF: {}
CCGC: {}
CD: {}
EPA: {note: Demandée pour un étage à plus de 8 m.}
FPT: {}
FPTL: {}
FSR: {}
GINC: {}
MPR: {}
MTN: {}
RMO: {note: Tous les centres n'en sont pas dotés.}
VCH: {}
VCYNO: {aliases: [VCYN0]}
VLC: {}
VLHR: {note: Part avec un chef de groupe.}
VLPC: {}
VOG: {}
VPC: {}
VPI: {note: Un FPT peut le remplacer sur certains départs.}
VPL: {}
VRSC: {}
VSMP: {}
VSMPHR: {}
VSR: {}
VTU: {}
