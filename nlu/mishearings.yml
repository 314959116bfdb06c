# What speech recognition hears, and what was meant. Case and accents do not count; five words at most.
#
# Learnt from Whisper on training phrases, never on the calls that are measured: `python -m bench.speech mishearings`.
# These apply to typed text too, so what is heard must be something that nobody would mean.

# "ça" before a verb is the commonest mistake. "sa fume" would be a slip of the keyboard as well.
sa brûle: ça brûle
sa crame: ça crame
sa fume: ça fume
sa flambe: ça flambe
sa saigne: ça saigne
s'abrûle: ça brûle
s'acrame: ça crame
s'agicle: ça gicle
s'apisse: ça pisse

# Not misheard, but its "plus" denies nothing
de plus en plus: très

# Roads
ère de l'autoroute: aire de l'autoroute
ère d'autoroute: aire d'autoroute
ère de repos: aire de repos
air de l'autoroute: aire de l'autoroute
air d'autoroute: aire d'autoroute
air de repos: aire de repos
la redurgence: l'arrêt d'urgence
apartement: appartement
herbag: airbag
pocking: parking

# Words of the trade that the model spells by ear
nez qui sait: nez qui saigne
émoragit: hémorragie
migo: mégot
gasinière: gazinière
citerme: citerne
cianures: cyanure
contenaire: conteneur
laitable: l'étable
