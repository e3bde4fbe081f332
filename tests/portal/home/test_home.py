from lxml import html


def test_an_empty_site_says_how_to_fill_it(local_site):
    assert "bowu import" in local_site.get("/").text


def test_every_card_and_example_leads_somewhere(local_demo):
    page = html.fromstring(local_demo.get("/").text)
    cards = page.xpath("//a[contains(@class, 'specimen-card')]/@href")
    assert {"/taxa/Papilionidae", "/stages/larva"} <= set(cards)
    assert all(local_demo.client.get(address).status_code == 200 for address in cards)
    examples = page.xpath("//*[@class='hero']//a[@class='chip']/text()")
    assert examples
    assert all(local_demo.search(example, match="all")["total"] for example in examples)


def test_a_family_with_no_picture_shows_its_initial(local_site):
    local_site.add("list.csv", "中文名,學名,科名\n樟樹,Cinnamomum camphora,樟科\n")
    assert html.fromstring(local_site.get("/").text).xpath("//@data-initial") == ["樟"]


def test_the_collections_counts_add_up_to_all_records(local_demo):
    counts = [each["count"] for each in local_demo.get("/api/collections").json()]
    assert sum(counts) == local_demo.search()["total"]
