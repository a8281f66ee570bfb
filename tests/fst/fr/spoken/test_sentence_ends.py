import pytest


@pytest.mark.parametrize(
    "marked",
    [
        "Il neige. |Les routes sont fermées.",
        "Il neige.|Les routes sont fermées.",
        "Tu viens ?|Oui !|Bien…|Partons.",
        "il neige. |on reste ici.",
        "Il hésite... puis il part... |Elle reste.",
        "Hélas ! il est trop tard.",
        "« Entrez ! » dit-elle. |« Merci. » |Il s'assoit.",
        'Il dit "non". |"Pourquoi ?" demande-t-elle.',
        "— Tu dors ? |— Non. |— Alors viens, dit-il.",
        "Il répond :\n|— Jamais.",
        "Il part (voir p. 8). |(Elle reste.) |On attend.",
        "Il écrit […] Paris, et Lyon (?) Nice.",
        "Il régna dix ans.[2] |Son fils suivit.",
        "Bravo ! 🎉 |Merci à tous.",
        "MM. A. et B. Roy saluent le Dr. Noël et J. Le Goff.",
        "Il lit J. R. R. Tolkien. |Elle lit G. de Nerval.",
        "Il manque de vitamine D. |Paul aussi.",
        "C'est un B. |Non.",
        "Il travaille à la R.A.T.P. |Marie aussi.",
        "Il travaille chez E.D.F. depuis peu.",
        "Il meurt en 14 apr. J.-C. |Tibère lui succède.",
        "Du pain, du vin, etc. |Paul a tout pris.",
        "Du pain, du vin, etc. sont servis.",
        "Cuire 20 min. |Servir chaud.",
        "Voir l'art. 12 du code.",
        "Voir l'art. L. 121 du code et le prof. Roy.",
        "Il est prof. |Elle aussi.",
        "Il aime l'art. |12 musées l'attendent.",
        "Elles sont sept. |Paul les compte.",
        "Il pèse 2.5 kilos. |Voir www.a.org. |Merci.",
        "1. Battre les œufs. |2. Cuire.",
        "Il en veut 2. |Elle en veut 3.",
        "Une ligne coupée\nAvant Paris, et M.\nRoy.",
        "Une ligne\r\ncoupée\ravant la fin",
        "Le chat\n— un matou — dort.",
        "Un titre\n\n|et la suite",
        "Un titre\r\n\xa0\r\n|et la suite",
        "Un titre\u2029|et la suite",
        "À faire :\n|- le pain\n|- le lait",
    ],
)
def test_sentence_ends(reader, marked):
    assert reader.sentences(marked.replace("|", "")) == [each.strip() for each in marked.split("|")]


@pytest.mark.parametrize(
    ("text", "modality"),
    [
        ("Tu viens ?", "interrogative"),
        ("Quoi ?!", "interrogative"),
        ("Il demande : « Où ? »", "interrogative"),
        ("« Où ? » demande-t-il.", "assertive"),
        ("Il est né en 1500 (?).", "assertive"),
        ("Viens !", "assertive"),
    ],
)
def test_modality(reader, text, modality):
    assert reader.column(text, "modality")[-1] == modality
