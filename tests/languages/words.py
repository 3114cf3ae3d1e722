from notices.t14 import i18n


def said(language, message):
    with i18n.speaking(language):
        translation = i18n.gettext(message)
    assert translation != message
    return translation
