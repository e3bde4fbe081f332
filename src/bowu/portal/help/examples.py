"""The help page's examples. The message `help.<topic>.<key>` explains each, and a test runs it."""

EXAMPLES: dict[str, dict[str, str]] = {
    "names": {
        "part": "鳳蝶",
        "script": "青带凤蝶",
        "alias": "大青鲨",
        "variant": "蝦虎",
        "latin": "Graphium sarpedon (Linnaeus, 1758)",
        "initial": "G. sarpedon",
        "synonym": "Cinnamomum camphora",
        "star": "Papil*",
    },
    "characters": {
        "parts": "粗首魚巤",
        "pinyin": "qingdaifengdie",
        "zhuyin": "ㄑㄧㄥ ㄉㄞˋ",
        "mixed": "粗首ㄌㄧㄝˋ",
        "slip": "青代鳳蝶",
    },
    "questions": {
        "when": "南投七月有什麼蝴蝶",
        "host": "吃芸香科的幼蟲",
        "status": "蘭嶼的保育類",
    },
    "syntax": {
        "all": "鳳蝶 南投",
        "phrase": '"尾狀突起"',
        "not": "鳳蝶 -青帶",
        "or": "(曙鳳蝶 OR 寬尾鳳蝶) 南投",
        "field": "寄主:樟",
        "stage": "幼蟲:臭角",
    },
}
