import pytest

CHECKLIST = """kingdom,family,family_c,scientificName,中文名,別名
Plantae,Rutaceae,芸香科,Zanthoxylum ailanthoides,食茱萸,紅刺蔥
Plantae,Rutaceae,芸香科,Citrus maxima,柚,
Plantae,Lauraceae,樟科,Cinnamomum camphora,樟樹,
Plantae,Ericaceae,杜鵑花科,Rhododendron simsii,杜鵑,
Animalia,Cuculidae,杜鵑科,Cuculus canorus,杜鵑,
"""
LISTED = """中文名,學名,科名,寄主植物,蜜源植物,天敵
青帶鳳蝶,Graphium sarpedon,Papilionidae,樟樹,馬纓丹,鳥類等捕食性天敵
黑鳳蝶,Papilio protenor,Papilionidae,紅刺蔥,杜鵑,寄生蜂
大鳳蝶,Papilio memnon,Papilionidae,柚,馬纓丹,寄生蜂
"""
IN_PROSE = """中文名,學名,科名,食性,形態特徵
烏鴉鳳蝶,Papilio bianor,Papilionidae,幼蟲取食食茱萸、賊仔樹的葉片,幼蟲綠色，體長約45mm。成蟲黑色
無尾鳳蝶,Papilio demoleus,Papilionidae,幼蟲取食各種芸香科植物，不取食樟樹。,
"""


@pytest.fixture(scope="package")
def garden(make_site):
    """Plants, and butterflies whose food is listed or only told in prose."""
    made = make_site()
    for name, table in (("checklist", CHECKLIST), ("listed", LISTED), ("prose", IN_PROSE)):
        made.add(f"{name}.csv", table)
    return made
