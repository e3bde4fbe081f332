"""Whether a shape is the creature's own, or only a part's. The patterns are for folded text."""

import re

_WHOLE = r"体(?![色侧背表])|身|躯|翅(?![脉芽])|卵(?![形圆状])|蛹|虫|背甲|壳|外[形型观]|body|wing"
_PART = (
    r"[头尾耳眼嘴喙吻肢脚腿足趾爪鳍冠颚颌鼻齿牙舌鳞角瘤斑额颈脸孔盾刺毛羽鳃囊腺叶果花茎枝芽萼瓣]"
    r"|种子|[胸腹底顶基][部节板]|区块|突起|head|tail|snout|\bfins?\b|\bears?\b|\blegs?\b|lea[fv]|fruit"
)
_NOUN = re.compile(f"(?P<whole>{_WHOLE})|{_PART}")
_NOUN_FOLLOWS = re.compile(rf"[的之 ]?[大小长短]?(?:{_NOUN.pattern})")
_SUBJECT = re.compile(rf"[\s\d、.()其小单前后上下背胸腹臀四]*(?:{_NOUN.pattern})")
_LIKENED = re.compile(r"(?:似|像|如同?)[^,、。;有具]{0,3}$")
_ASIDE = re.compile("[为呈是][^的]*的")  # 卵為底部扁平的球形 is still about the egg.
_REACH = 80


def is_of_the_whole(text: str, start: int, end: int) -> bool:
    """體側扁 and 流線型的身體, but not 尾部長而側扁 or 三角形耳朵. With no subject, it is."""
    follows = _NOUN_FOLLOWS.match(text, end)
    # In unpunctuated 體側扁頭小 the noun after the shape opens the next statement.
    if follows and (follows["whole"] or text[end] in "的之" or text[end - 1] in "形型状"):
        return bool(follows["whole"])
    if (own := _NOUN.match(text, start, end)) and own["whole"]:
        return True
    sentence = re.split("[。;]", text[max(0, start - _REACH) : start])[-1]
    *earlier, clause = sentence.split(",")
    if nouns := list(_NOUN.finditer(_ASIDE.sub("", clause))):
        return bool(nouns[-1]["whole"])
    subject = next(filter(None, map(_SUBJECT.match, reversed(earlier))), None)
    return subject is None or bool(subject["whole"])


def is_only_likened(text: str, start: int) -> bool:
    """像馬的鬃毛 is no mane."""
    return _LIKENED.search(text, max(0, start - 5), start) is not None
