# What each clip of this folder says. `python -m bench.speech.clips` makes those that are missing.
# The speech is synthetic: Kokoro-82M (Apache-2.0) with its ff_siwis voice, learnt from the SIWIS corpus (CC BY 4.0).
fire: Il y a le feu dans mon appartement, avec beaucoup de fumée dans la cuisine.
collapse: Mon père vient de tomber par terre dans le salon.
question: Est-ce que la personne respire ?
"yes": Oui.
"no": Non.
floor: Troisième étage.

# One town for each of twenty streams.
town-paris: Nous habitons à Paris.
town-marseille: Nous habitons à Marseille.
town-toulouse: Nous habitons à Toulouse.
town-bordeaux: Nous habitons à Bordeaux.
town-strasbourg: Nous habitons à Strasbourg.
town-montpellier: Nous habitons à Montpellier.
town-grenoble: Nous habitons à Grenoble.
town-toulon: Nous habitons à Toulon.
town-versailles: Nous habitons à Versailles.
town-bruxelles: Nous habitons à Bruxelles.
town-geneve: Nous habitons à Genève.
town-londres: Nous habitons à Londres.
town-berlin: Nous habitons à Berlin.
town-madrid: Nous habitons à Madrid.
town-chicago: Nous habitons à Chicago.
town-barcelone: Nous habitons à Barcelone.
town-venise: Nous habitons à Venise.
town-tokyo: Nous habitons à Tokyo.
town-montreal: Nous habitons à Montréal.
town-lyon: Nous habitons à Lyon.
