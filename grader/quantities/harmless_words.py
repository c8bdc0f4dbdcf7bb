"""The words that may follow a value without changing it: (von Mises), (at the left support).

They name a part, a quantity or a source. Any other word is asked again, since it may scale the
value or turn it round. So add no word of amount, direction or comparison, and no "per".
"""

import re

from grader.quantities.unit_words import fold, is_counted_noun

_LINKS = re.compile(
    "an?|the|at|in|o[fn]|for|with|see|using|l[ae]?|les|d[eu]?|des|aux?|en|dans|avec|pour|voir|apres"
)
_PARTS = """
    actuator anchor arm axle beam bearing blade body bore brake bracket bush cable cam chain clamp
    clip clutch collar column coupling crank cylinder drum element end engine fastener fibre flange
    frame gear groove head hinge hole housing hub joint key leaf leaves lever member midspan motor
    nut pad part piece pinion pipe piston plate pulley pump ring rod roller rope section shaft shoe
    spline sprocket stage start strand strut stud support surface tie tube turn valve wall web weld
    slot wheel wire worm oil water air steel
    alesage anneau appui arbre articulation bague bati bielle bras bride cannelure chaine clavette
    couronne ecrou embrayage encastrement engrenage essieu etage frein garniture goujon
    goupille liaison manivelle moteur moyeu palier patin pignon pivot plaque pompe poulie poutre
    reducteur rouleau roue roulement soudure tambour tete tige trou verin
    huile eau acier
"""
_QUANTITIES = """
    angle area bending buckling clearance deflection diameter efficiency energy factor fatigue force
    fos friction height hoop interference length life load mass moment power preload pressure
    reaction resultant safety shear size speed stiffness strain strength stress thickness torque
    torsion value weight width yield tension traction compression
    charge cisaillement coefficient contrainte couple diametre duree effort epaisseur fleche flexion
    frottement hauteur jeu largeur longueur masse matage poids pression raideur rendement
    resultante securite serrage valeur vie vitesse
"""
_QUALITIES = """
    acceptable active actual adopted allowable axial calculated chosen critical design driven
    driving dynamic equivalent final fixed ideal initial inner input normal outer output overdrive
    parallel plane preferred principal pulling radial selected series standard static tangential
    theoretical
    actif admissible calcule choisi critique dynamique exterieur interieur entree sortie mene menant
    normalise parallele retenu serie statique tendu comprime theorique utile
"""
_SOURCES = """
    catalog catalogue chart diagram equilibrium fbd figure graph table
    abaque cours enonce equilibre graphique pfd pfs schema tableau
    belleville chc coulomb euler gerber goodman hertz hooke iso lewis mises mohr rankine soderberg
    tresca von
"""
_WORDS = frozenset(f"{_PARTS} {_QUANTITIES} {_QUALITIES} {_SOURCES}".split())
#: These are harmless only in such company: "left support" is a place, "from the left" is not.
_PHRASES = re.compile(
    r"""\b(?: (?:left|right|upper|lower)[ ](?:support|bearing|end)
        | (?:no|without|sans)[ ](?:friction|frottement)
        | from[ ](?:the[ ])?(?:equilibrium|table|chart|graph|catalog(?:ue)?|fbd|horizontal)
        | sur(?=[ ]l[ea]?[ ](?:arbre|palier|pignon|roue|vis|poutre))
        | par[ ]rapport[ ]a[ ]l[ ]horizontale )\b""",
    re.VERBOSE,
)
#: A point or a member, after the word that says so: at B, rod AB.
_PLACE = re.compile(
    r"\b(?:(?:in|au|at|de la|dans la) )?"
    r"(?:at|en|point|rod|bar|member|barre|support|bearing|appui) [A-HO]{1,2}\b"
)
_LETTERS = re.compile(r"[^\W\d_]+")
_ENDING = re.compile("e?s?$")


def are_harmless(text: str) -> bool:
    """Whether every word of a text is known to leave the value before it as it is."""
    words = [fold(word) for word in _LETTERS.findall(_PLACE.sub("", text))]
    if words and _LINKS.fullmatch(words[-1]):  # it leads back to the value: (a factor of)
        return False
    return all(map(_is_harmless, _PHRASES.sub("", " ".join(words)).split()))


def _is_harmless(word: str) -> bool:
    forms = (word, word.removesuffix("s"), _ENDING.sub("", word))
    is_part = is_counted_noun(word) and word not in ("bar", "bars", "times", "fois", "pas")
    return is_part or bool(_LINKS.fullmatch(word)) or not _WORDS.isdisjoint(forms)
