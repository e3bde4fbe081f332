<?xml version="1.0" encoding="Big5"?>
<!-- Model-written illustration for the Bowu demo, not reviewed by a specialist. CC0.
     示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。 -->
<butterflies>
 <butterfly>
  <cname>青帶鳳蝶</cname>
  <nickname>青鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Graphium sarpedon connectens</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1906</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Graphium</genus>
   <species>sarpedon</species>
   <sub_species>connectens</sub_species>
  </classification>
  <hostplant>樟樹、豬腳楠、大葉楠、香楠</hostplant>
  <honeyplant>大花咸豐草、冇骨消、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區，都市公園也常見</taiwan>
   <global>日本、韓國、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>光滑，單顆產在嫩芽上</characteristic>
    <image>
     <url>pictures/graphium-sarpedon-egg.webp</url>
     <description>青帶鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>胸部隆起，往尾端漸細</feature>
    <color>小時暗褐色，長大後為綠色，後胸有一條黃色橫線</color>
    <size>終齡體長約 40mm</size>
    <characteristic>胸部有三對短突起</characteristic>
    <image>
     <url>pictures/graphium-sarpedon-larva.webp</url>
     <description>青帶鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 20~25 日</days_of_growth>
    <defense>受驚時伸出黃色臭角，散發樟腦般的氣味</defense>
   </larva>
   <pupa>
    <feature>帶蛹，胸背有一支向前的尖角</feature>
    <color>綠色，有黃色細稜線</color>
    <size>長約 32mm</size>
    <characteristic>稜線像樟葉的葉脈，以蛹越冬</characteristic>
    <image>
     <url>pictures/graphium-sarpedon-pupa.webp</url>
     <description>青帶鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形狹長，沒有尾狀突起</feature>
    <color>黑色底，一條青藍色帶紋貫穿前後翅，後翅外側有一列藍色新月紋</color>
    <size>展翅約 50~60mm</size>
    <characteristic>青色帶紋半透明</characteristic>
    <image>
     <url>pictures/graphium-sarpedon-adult.webp</url>
     <description>青帶鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>振翅極快，雄蝶常成群在溪邊濕地吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Graphium%20sarpedon</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>青斑鳳蝶</cname>
  <nickname>木蘭青鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Graphium doson postianus</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1902</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Graphium</genus>
   <species>doson</species>
   <sub_species>postianus</sub_species>
  </classification>
  <hostplant>烏心石、白玉蘭</hostplant>
  <honeyplant>大花咸豐草、冇骨消</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，北部較多</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃白色</color>
    <size>直徑約 1.1mm</size>
    <characteristic>光滑，產在新葉上</characteristic>
    <image>
     <url>pictures/graphium-doson-egg.webp</url>
     <description>青斑鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>胸部隆起，往尾端漸細</feature>
    <color>小時黑褐色，終齡轉為綠色</color>
    <size>終齡體長約 40mm</size>
    <characteristic>後胸兩側各有一個圍著黃圈的藍黑色小突起</characteristic>
    <image>
     <url>pictures/graphium-doson-larva.webp</url>
     <description>青斑鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 18~24 日</days_of_growth>
    <defense>受驚時伸出淡黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，胸背有一支向前的尖角</feature>
    <color>黃綠色</color>
    <size>長約 30mm</size>
    <characteristic>貼在葉背，側面有淡色稜線</characteristic>
    <image>
     <url>pictures/graphium-doson-pupa.webp</url>
     <description>青斑鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形狹長，沒有尾狀突起</feature>
    <color>黑色底，有淡青色帶紋，翅緣散布淡青色斑點</color>
    <size>展翅約 50~60mm</size>
    <characteristic>後翅腹面有紅色小斑</characteristic>
    <image>
     <url>pictures/graphium-doson-adult.webp</url>
     <description>青斑鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至10月</season>
    <behavior>雄蝶常在濕地吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Graphium%20doson</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>綠斑鳳蝶</cname>
  <nickname>翠斑青鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Graphium agamemnon</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Graphium</genus>
   <species>agamemnon</species>
  </classification>
  <hostplant>烏心石、白玉蘭、番荔枝</hostplant>
  <honeyplant>馬纓丹、繁星花</honeyplant>
  <geographic>
   <taiwan>中南部平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>光滑，產在嫩葉上</characteristic>
    <image>
     <url>pictures/graphium-agamemnon-egg.webp</url>
     <description>綠斑鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>胸部隆起，往尾端漸細</feature>
    <color>小時褐色，終齡黃綠色，帶深綠色細點</color>
    <size>終齡體長約 45mm</size>
    <characteristic>胸部各節有一對黑色短刺</characteristic>
    <image>
     <url>pictures/graphium-agamemnon-larva.webp</url>
     <description>綠斑鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>受驚時伸出黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，胸背有一支向前的尖角</feature>
    <color>黃綠色，稜線褐色</color>
    <size>長約 32mm</size>
    <characteristic>褐色稜線像葉片的枯邊</characteristic>
    <image>
     <url>pictures/graphium-agamemnon-pupa.webp</url>
     <description>綠斑鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅狹長，後翅有短的尾狀突起</feature>
    <color>黑色底，布滿翠綠色斑點</color>
    <size>展翅約 60~75mm</size>
    <characteristic>腹面帶紫褐色</characteristic>
    <image>
     <url>pictures/graphium-agamemnon-adult.webp</url>
     <description>綠斑鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>訪花時不停振翅</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Graphium%20agamemnon</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>寬尾鳳蝶</cname>
  <nickname>臺灣寬尾鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Agehana maraho</present_SN>
   <present_SN_author>Shiraki &amp; Sonan</present_SN_author>
   <present_SN_year>1934</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Agehana</genus>
   <species>maraho</species>
  </classification>
  <hostplant>臺灣&#27307;樹</hostplant>
  <geographic>
   <taiwan>宜蘭、桃園、新竹、臺中等地海拔1000至2000公尺的山區</taiwan>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡綠色</color>
    <size>直徑約 1.8mm</size>
    <characteristic>單顆產在葉面</characteristic>
    <image>
     <url>pictures/agehana-maraho-egg.webp</url>
     <description>寬尾鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </egg>
   <larva>
    <feature>胸部膨大，像一條小蛇</feature>
    <color>小時像鳥糞，褐色夾白色；終齡綠色</color>
    <size>終齡體長約 55mm</size>
    <characteristic>後胸有一對醒目的黑色眼紋</characteristic>
    <image>
     <url>pictures/agehana-maraho-larva.webp</url>
     <description>寬尾鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 35~45 日</days_of_growth>
    <defense>鼓起胸部露出假眼，並伸出臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，形如一截斷枝</feature>
    <color>灰褐色</color>
    <size>長約 42mm</size>
    <characteristic>表面粗糙，以蛹越冬，越冬時長達數月</characteristic>
    <image>
     <url>pictures/agehana-maraho-pupa.webp</url>
     <description>寬尾鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 20~30 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，尾狀突起特別寬</feature>
    <color>黑色底，後翅中央有白色大斑，外緣有一列紅色新月紋</color>
    <size>展翅約 95~120mm</size>
    <characteristic>每支尾突內有兩條翅脈</characteristic>
    <image>
     <url>pictures/agehana-maraho-adult.webp</url>
     <description>寬尾鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>4月至8月</season>
    <behavior>常沿溪谷滑翔，雄蝶會到濕地吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Agehana%20maraho</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>曙鳳蝶</cname>
  <nickname>桃紅鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Atrophaneura horishana</present_SN>
   <present_SN_author>Matsumura</present_SN_author>
   <present_SN_year>1910</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Atrophaneura</genus>
   <species>horishana</species>
  </classification>
  <hostplant>異葉馬兜鈴</hostplant>
  <honeyplant>冇骨消</honeyplant>
  <geographic>
   <taiwan>臺中、南投、花蓮、嘉義等地的中高海拔山區</taiwan>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>橙紅色</color>
    <size>直徑約 1.8mm</size>
    <characteristic>表面附著顆粒狀的分泌物</characteristic>
    <image>
     <url>pictures/atrophaneura-horishana-egg.webp</url>
     <description>曙鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯，全身有肉質突起</feature>
    <color>暗紫褐色，腹部有白色斜帶</color>
    <size>終齡體長約 55mm</size>
    <characteristic>一年一代，以幼蟲越冬</characteristic>
    <image>
     <url>pictures/atrophaneura-horishana-larva.webp</url>
     <description>曙鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 240~280 日</days_of_growth>
    <defense>體內累積馬兜鈴的毒素，受驚時伸出臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，身體彎曲，腹背有片狀突起</feature>
    <color>黃褐色</color>
    <size>長約 38mm</size>
    <characteristic>看起來像捲曲的枯葉</characteristic>
    <image>
     <url>pictures/atrophaneura-horishana-pupa.webp</url>
     <description>曙鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，後翅外緣波浪狀，沒有尾狀突起</feature>
    <color>雄蝶背面黑色，雌蝶偏褐色；後翅腹面下半桃紅色，內有黑色斑點</color>
    <size>展翅約 100~125mm</size>
    <characteristic>頭部與腹側紅色</characteristic>
    <image>
     <url>pictures/atrophaneura-horishana-adult.webp</url>
     <description>曙鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>7月至9月</season>
    <behavior>飛行緩慢，盛夏常聚在路旁的花叢</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Atrophaneura%20horishana</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>珠光鳳蝶</cname>
  <nickname>珠光裳鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Troides magellanus sonani</present_SN>
   <present_SN_author>Matsumura</present_SN_author>
   <present_SN_year>1932</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Troides</genus>
   <species>magellanus</species>
   <sub_species>sonani</sub_species>
  </classification>
  <hostplant>港口馬兜鈴</hostplant>
  <honeyplant>海檬果、馬纓丹、朱槿</honeyplant>
  <geographic>
   <taiwan>僅見於蘭嶼</taiwan>
   <global>菲律賓</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>橙黃色</color>
    <size>直徑約 2.4mm</size>
    <characteristic>大而醒目，產在寄主或附近的枝葉上</characteristic>
    <image>
     <url>pictures/troides-magellanus-egg.webp</url>
     <description>珠光鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 6~8 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯，全身有肉質突起</feature>
    <color>暗紫紅色，腹部中段有白色斜帶</color>
    <size>終齡體長約 70mm</size>
    <characteristic>肉突末端紅色</characteristic>
    <image>
     <url>pictures/troides-magellanus-larva.webp</url>
     <description>珠光鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
    <defense>體內有馬兜鈴的毒素，受驚時伸出橙黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，身體彎曲，腹背有片狀突起</feature>
    <color>黃綠色或黃褐色，背面黃色</color>
    <size>長約 50mm</size>
    <characteristic>受碰觸時會扭動發聲</characteristic>
    <image>
     <url>pictures/troides-magellanus-pupa.webp</url>
     <description>珠光鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 22~30 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，前翅狹長，沒有尾狀突起</feature>
    <color>前翅黑色，翅脈旁灰白色；後翅金黃色，鑲黑邊</color>
    <size>展翅約 110~140mm</size>
    <characteristic>雄蝶後翅在逆光斜看時泛出珍珠般的藍綠色光澤</characteristic>
    <image>
     <url>pictures/troides-magellanus-adult.webp</url>
     <description>珠光鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>清晨與傍晚在海岸林的樹冠滑翔</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Troides%20magellanus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黃裳鳳蝶</cname>
  <nickname>金裳鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Troides aeacus formosanus</present_SN>
   <present_SN_author>Rothschild</present_SN_author>
   <present_SN_year>1899</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Troides</genus>
   <species>aeacus</species>
   <sub_species>formosanus</sub_species>
  </classification>
  <hostplant>港口馬兜鈴、異葉馬兜鈴</hostplant>
  <honeyplant>馬纓丹、朱槿、海檬果</honeyplant>
  <geographic>
   <taiwan>屏東、臺東的低海拔山區，以恆春半島最多</taiwan>
   <global>中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>橙黃色</color>
    <size>直徑約 2.2mm</size>
    <characteristic>表面有橙色的分泌物</characteristic>
    <image>
     <url>pictures/troides-aeacus-egg.webp</url>
     <description>黃裳鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 6~8 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯，全身有肉質突起</feature>
    <color>暗紅褐色，腹部有粉白色斜帶</color>
    <size>終齡體長約 70mm</size>
    <characteristic>化蛹前常啃斷寄主的莖</characteristic>
    <image>
     <url>pictures/troides-aeacus-larva.webp</url>
     <description>黃裳鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 25~32 日</days_of_growth>
    <defense>體內有毒，受驚時伸出橙黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，身體彎曲，腹背有片狀突起</feature>
    <color>綠色或褐色，背面黃色</color>
    <size>長約 48mm</size>
    <characteristic>側看呈彎曲的葉片狀</characteristic>
    <image>
     <url>pictures/troides-aeacus-pupa.webp</url>
     <description>黃裳鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 20~28 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，前翅狹長，沒有尾狀突起</feature>
    <color>前翅黑色；後翅金黃色，外緣有黑色三角斑</color>
    <size>展翅約 110~140mm</size>
    <characteristic>雌蝶後翅多一列黑色斑點</characteristic>
    <image>
     <url>pictures/troides-aeacus-adult.webp</url>
     <description>黃裳鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>常在高處盤旋，再降下訪花</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Troides%20aeacus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紅紋鳳蝶</cname>
  <nickname>紅珠鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Pachliopta aristolochiae interposita</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1904</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Pachliopta</genus>
   <species>aristolochiae</species>
   <sub_species>interposita</sub_species>
  </classification>
  <hostplant>異葉馬兜鈴、港口馬兜鈴</hostplant>
  <honeyplant>馬纓丹、繁星花</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，南部較多</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>橙紅色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>表面有成列的顆粒</characteristic>
    <image>
     <url>pictures/pachliopta-aristolochiae-egg.webp</url>
     <description>紅紋鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯，全身有肉質突起</feature>
    <color>暗紅色，腹部有一圈白色橫帶</color>
    <size>終齡體長約 42mm</size>
    <characteristic>肉突短而多</characteristic>
    <image>
     <url>pictures/pachliopta-aristolochiae-larva.webp</url>
     <description>紅紋鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 18~24 日</days_of_growth>
    <defense>以鮮明的體色警告自己有毒，也會伸出臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，身體彎曲，腹背有片狀突起</feature>
    <color>淡褐色</color>
    <size>長約 28mm</size>
    <characteristic>腹背有成對的圓形薄片</characteristic>
    <image>
     <url>pictures/pachliopta-aristolochiae-pupa.webp</url>
     <description>紅紋鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 13~18 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形修長，有尾狀突起</feature>
    <color>黑色底，後翅中央有白色斑塊，外側有一列紅色斑點</color>
    <size>展翅約 70~85mm</size>
    <characteristic>身體紅色，尾突上沒有紅斑</characteristic>
    <image>
     <url>pictures/pachliopta-aristolochiae-adult.webp</url>
     <description>紅紋鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>飛得低而慢，是玉帶鳳蝶雌蝶的擬態對象</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Pachliopta%20aristolochiae</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大紅紋鳳蝶</cname>
  <nickname>多姿麝鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Byasa polyeuctes termessus</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Byasa</genus>
   <species>polyeuctes</species>
   <sub_species>termessus</sub_species>
  </classification>
  <hostplant>異葉馬兜鈴、瓜葉馬兜鈴</hostplant>
  <honeyplant>冇骨消、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>橙紅色</color>
    <size>直徑約 1.6mm</size>
    <characteristic>表面黏著蠟狀顆粒</characteristic>
    <image>
     <url>pictures/byasa-polyeuctes-egg.webp</url>
     <description>大紅紋鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~8 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯，全身有肉質突起</feature>
    <color>暗紫褐色，腹部有白色斜帶</color>
    <size>終齡體長約 50mm</size>
    <characteristic>肉突末端帶紅色</characteristic>
    <image>
     <url>pictures/byasa-polyeuctes-larva.webp</url>
     <description>大紅紋鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 25~32 日</days_of_growth>
    <defense>體內有馬兜鈴的毒素，受驚時伸出臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，身體彎曲，腹背有片狀突起</feature>
    <color>淡橙褐色</color>
    <size>長約 32mm</size>
    <characteristic>腹背的突起排成兩列</characteristic>
    <image>
     <url>pictures/byasa-polyeuctes-pupa.webp</url>
     <description>大紅紋鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 15~22 日</days_of_growth>
   </pupa>
   <adult>
    <feature>後翅狹長，外緣深波浪狀，有尾狀突起</feature>
    <color>黑色底，後翅有一大一小的白色斑塊及紅色斑點</color>
    <size>展翅約 85~105mm</size>
    <characteristic>尾突末端有紅斑</characteristic>
    <image>
     <url>pictures/byasa-polyeuctes-adult.webp</url>
     <description>大紅紋鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>3月至11月</season>
    <behavior>在林緣緩緩飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Byasa%20polyeuctes</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>柑橘鳳蝶</cname>
  <nickname>花椒鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio xuthus</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1767</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>xuthus</species>
  </classification>
  <hostplant>柑橘、食茱萸、雙面刺</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>日本、韓國、中國</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>光滑，孵化前轉黑</characteristic>
    <image>
     <url>pictures/papilio-xuthus-egg.webp</url>
     <description>柑橘鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>小時像鳥糞，終齡綠色，有深色斜紋</color>
    <size>終齡體長約 45mm</size>
    <characteristic>後胸有一對小眼紋</characteristic>
    <image>
     <url>pictures/papilio-xuthus-larva.webp</url>
     <description>柑橘鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 18~25 日</days_of_growth>
    <defense>受驚時伸出橙黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂有一對短角</feature>
    <color>綠色或褐色</color>
    <size>長約 30mm</size>
    <characteristic>顏色隨化蛹的環境而不同</characteristic>
    <image>
     <url>pictures/papilio-xuthus-pupa.webp</url>
     <description>柑橘鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>有細長的尾狀突起</feature>
    <color>淡黃色底，有黑色條紋，後翅黑帶中有藍色斑點</color>
    <size>展翅約 70~90mm</size>
    <characteristic>前翅中室有放射狀的黑線</characteristic>
    <image>
     <url>pictures/papilio-xuthus-adult.webp</url>
     <description>柑橘鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至10月</season>
    <behavior>喜歡陽光充足的果園與山坡</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20xuthus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>無尾鳳蝶</cname>
  <nickname>花鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio demoleus</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>demoleus</species>
  </classification>
  <hostplant>柑橘、柚、過山香</hostplant>
  <honeyplant>馬纓丹、繁星花、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖、金門</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.1mm</size>
    <characteristic>產在嫩葉上，盆栽上也找得到</characteristic>
    <image>
     <url>pictures/papilio-demoleus-egg.webp</url>
     <description>無尾鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>小時像鳥糞，終齡綠色，有褐色斜帶</color>
    <size>終齡體長約 40mm</size>
    <characteristic>尾端有一對小突起</characteristic>
    <image>
     <url>pictures/papilio-demoleus-larva.webp</url>
     <description>無尾鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 15~22 日</days_of_growth>
    <defense>受驚時伸出臭角，基部橙黃、末端紅色</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂有一對短角</feature>
    <color>綠色或褐色</color>
    <size>長約 30mm</size>
    <characteristic>常結在枝條或牆面上</characteristic>
    <image>
     <url>pictures/papilio-demoleus-pupa.webp</url>
     <description>無尾鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>後翅圓，沒有尾狀突起</feature>
    <color>黑色底，布滿米黃色斑點，後翅內角有紅色圓斑</color>
    <size>展翅約 70~80mm</size>
    <characteristic>後翅前緣有藍色眼紋</characteristic>
    <image>
     <url>pictures/papilio-demoleus-adult.webp</url>
     <description>無尾鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>飛行快，是校園裡最容易遇見的鳳蝶</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20demoleus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>玉帶鳳蝶</cname>
  <nickname>白帶鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio polytes</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>polytes</species>
  </classification>
  <hostplant>過山香、柑橘、烏柑仔</hostplant>
  <honeyplant>馬纓丹、長穗木</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及蘭嶼、綠島、金門</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>單顆產在葉緣或嫩枝上</characteristic>
    <image>
     <url>pictures/papilio-polytes-egg.webp</url>
     <description>玉帶鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>小時像鳥糞，終齡綠色，腹部有灰褐色斜帶</color>
    <size>終齡體長約 42mm</size>
    <characteristic>後胸有一對黑色眼紋</characteristic>
    <image>
     <url>pictures/papilio-polytes-larva.webp</url>
     <description>玉帶鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>受驚時伸出紅色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂有一對短角</feature>
    <color>綠色或灰褐色</color>
    <size>長約 31mm</size>
    <characteristic>腹面明顯向外彎</characteristic>
    <image>
     <url>pictures/papilio-polytes-pupa.webp</url>
     <description>玉帶鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>有尾狀突起</feature>
    <color>黑色底，後翅有一列白色斑點連成帶紋</color>
    <size>展翅約 70~85mm</size>
    <characteristic>部分雌蝶後翅有紅斑，擬態有毒的紅紋鳳蝶</characteristic>
    <image>
     <url>pictures/papilio-polytes-adult.webp</url>
     <description>玉帶鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在恆春半島有時於初夏大量出現</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20polytes</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黑鳳蝶</cname>
  <nickname>藍鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio protenor</present_SN>
   <present_SN_author>Cramer</present_SN_author>
   <present_SN_year>1775</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>protenor</species>
  </classification>
  <hostplant>柑橘、雙面刺、食茱萸、賊仔樹</hostplant>
  <honeyplant>馬纓丹、冇骨消、朱槿</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>日本、韓國、中國、印度</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.5mm</size>
    <characteristic>光滑，產在陰涼處的葉片上</characteristic>
    <image>
     <url>pictures/papilio-protenor-egg.webp</url>
     <description>黑鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>小時像鳥糞，終齡深綠色，褐色斜帶在背上相連</color>
    <size>終齡體長約 50mm</size>
    <characteristic>後胸有一對眼紋</characteristic>
    <image>
     <url>pictures/papilio-protenor-larva.webp</url>
     <description>黑鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 22~28 日</days_of_growth>
    <defense>受驚時伸出紫紅色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂有一對長角</feature>
    <color>綠色或褐色</color>
    <size>長約 37mm</size>
    <characteristic>身體向後仰</characteristic>
    <image>
     <url>pictures/papilio-protenor-pupa.webp</url>
     <description>黑鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
   </pupa>
   <adult>
    <feature>後翅長，沒有尾狀突起</feature>
    <color>黑色底，後翅帶藍色鱗粉，內角有紅色斑</color>
    <size>展翅約 80~100mm</size>
    <characteristic>雄蝶後翅前緣有一條白紋</characteristic>
    <image>
     <url>pictures/papilio-protenor-adult.webp</url>
     <description>黑鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>沿著林緣固定的路線飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20protenor</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大鳳蝶</cname>
  <nickname>美鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio memnon heronus</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1902</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>memnon</species>
   <sub_species>heronus</sub_species>
  </classification>
  <hostplant>柚、柑橘</hostplant>
  <honeyplant>朱槿、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.8mm</size>
    <characteristic>多產在柚子的葉背</characteristic>
    <image>
     <url>pictures/papilio-memnon-egg.webp</url>
     <description>大鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>小時像鳥糞而帶橄欖綠，終齡綠色，有白色斜帶</color>
    <size>終齡體長約 60mm</size>
    <characteristic>後胸有一對眼紋</characteristic>
    <image>
     <url>pictures/papilio-memnon-larva.webp</url>
     <description>大鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 24~30 日</days_of_growth>
    <defense>受驚時伸出橙色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂有一對長角</feature>
    <color>綠色或褐色</color>
    <size>長約 42mm</size>
    <characteristic>褐色的蛹有地衣般的斑紋</characteristic>
    <image>
     <url>pictures/papilio-memnon-pupa.webp</url>
     <description>大鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 14~18 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型；雄蝶沒有尾狀突起，雌蝶分有尾與無尾兩型</feature>
    <color>雄蝶黑色，後翅有灰藍色條紋；雌蝶後翅有白色斑塊</color>
    <size>展翅約 105~130mm</size>
    <characteristic>翅腹面基部有紅斑</characteristic>
    <image>
     <url>pictures/papilio-memnon-adult.webp</url>
     <description>大鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>偏好大型的紅花</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20memnon</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>烏鴉鳳蝶</cname>
  <nickname>翠鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio bianor thrasymedes</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1909</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>bianor</species>
   <sub_species>thrasymedes</sub_species>
  </classification>
  <hostplant>賊仔樹、食茱萸</hostplant>
  <honeyplant>冇骨消、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>中國</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃綠色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>光滑，單顆散產</characteristic>
    <image>
     <url>pictures/papilio-bianor-egg.webp</url>
     <description>烏鴉鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>終齡綠色，密布黃色細點</color>
    <size>終齡體長約 48mm</size>
    <characteristic>胸背有雲狀細紋與一對紅色眼紋</characteristic>
    <image>
     <url>pictures/papilio-bianor-larva.webp</url>
     <description>烏鴉鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 24~30 日</days_of_growth>
    <defense>受驚時伸出黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，較扁平，頭頂有一對短角</feature>
    <color>綠色或褐色</color>
    <size>長約 35mm</size>
    <characteristic>兩側有稜</characteristic>
    <image>
     <url>pictures/papilio-bianor-pupa.webp</url>
     <description>烏鴉鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 13~18 日</days_of_growth>
   </pupa>
   <adult>
    <feature>有尾狀突起</feature>
    <color>黑色底，灑滿綠色亮鱗，後翅帶藍色光澤與紅色新月紋</color>
    <size>展翅約 85~105mm</size>
    <characteristic>雄蝶前翅有絨毛狀的黑色性標</characteristic>
    <image>
     <url>pictures/papilio-bianor-adult.webp</url>
     <description>烏鴉鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至10月</season>
    <behavior>雄蝶常在山路積水處吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20bianor</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>琉璃紋鳳蝶</cname>
  <nickname>臺灣琉璃翠鳳蝶</nickname>
  <present_SN_record>
   <present_SN>Papilio hermosanus</present_SN>
   <present_SN_author>Rebel</present_SN_author>
   <present_SN_year>1906</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Papilionidae</family>
   <cfamily>鳳蝶科</cfamily>
   <genus>Papilio</genus>
   <species>hermosanus</species>
  </classification>
  <hostplant>飛龍掌血</hostplant>
  <honeyplant>冇骨消、馬纓丹</honeyplant>
  <geographic>
   <taiwan>中南部與東部的低至中海拔山區</taiwan>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃綠色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>產在林下寄主的葉片上</characteristic>
    <image>
     <url>pictures/papilio-hermosanus-egg.webp</url>
     <description>琉璃紋鳳蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，胸部稍膨大</feature>
    <color>終齡鮮綠色，有黃色細點</color>
    <size>終齡體長約 45mm</size>
    <characteristic>胸背平坦如盾</characteristic>
    <image>
     <url>pictures/papilio-hermosanus-larva.webp</url>
     <description>琉璃紋鳳蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 24~30 日</days_of_growth>
    <defense>受驚時伸出黃色臭角</defense>
   </larva>
   <pupa>
    <feature>帶蛹，較扁平，頭頂有一對短角</feature>
    <color>綠色</color>
    <size>長約 33mm</size>
    <characteristic>背中央有一條淡色縱線</characteristic>
    <image>
     <url>pictures/papilio-hermosanus-pupa.webp</url>
     <description>琉璃紋鳳蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 13~18 日</days_of_growth>
   </pupa>
   <adult>
    <feature>有尾狀突起</feature>
    <color>黑色底，有綠色亮鱗，後翅有一塊藍綠色大斑</color>
    <size>展翅約 75~90mm</size>
    <characteristic>藍斑被黑色翅脈切開</characteristic>
    <image>
     <url>pictures/papilio-hermosanus-adult.webp</url>
     <description>琉璃紋鳳蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>飛行迅速，常到溪邊吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Papilio%20hermosanus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紋白蝶</cname>
  <nickname>白粉蝶</nickname>
  <present_SN_record>
   <present_SN>Pieris rapae crucivora</present_SN>
   <present_SN_author>Boisduval</present_SN_author>
   <present_SN_year>1836</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Pieris</genus>
   <species>rapae</species>
   <sub_species>crucivora</sub_species>
  </classification>
  <hostplant>甘藍、蘿蔔、葶藶</hostplant>
  <honeyplant>大花咸豐草、蘿蔔</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔的農地，以及澎湖、金門、馬祖</taiwan>
   <global>歐洲、亞洲、北美洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>直立的砲彈形</feature>
    <color>淡黃色</color>
    <size>直徑約 0.5mm</size>
    <characteristic>有縱稜，單顆產在葉背</characteristic>
    <image>
     <url>pictures/pieris-rapae-egg.webp</url>
     <description>紋白蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>綠色，體側有黃色小點</color>
    <size>終齡體長約 30mm</size>
    <characteristic>就是菜園裡的菜青蟲</characteristic>
    <image>
     <url>pictures/pieris-rapae-larva.webp</url>
     <description>紋白蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 12~18 日</days_of_growth>
    <defense>體色與菜葉相同</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂尖，背上有稜角</feature>
    <color>綠色或灰褐色</color>
    <size>長約 20mm</size>
    <characteristic>常結在牆角或籬笆上</characteristic>
    <image>
     <url>pictures/pieris-rapae-pupa.webp</url>
     <description>紋白蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>白色底，前翅有黑色斑點，翅端黑色</color>
    <size>展翅約 45~55mm</size>
    <characteristic>後翅外緣沒有黑點</characteristic>
    <image>
     <url>pictures/pieris-rapae-adult.webp</url>
     <description>紋白蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>冬末到春天在菜園最多</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Pieris%20rapae</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>臺灣紋白蝶</cname>
  <nickname>緣點白粉蝶</nickname>
  <present_SN_record>
   <present_SN>Pieris canidia</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1768</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Pieris</genus>
   <species>canidia</species>
  </classification>
  <hostplant>葶藶、薺、蘿蔔</hostplant>
  <honeyplant>大花咸豐草、紫花藿香薊</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>直立的砲彈形</feature>
    <color>淡黃色，後轉橙黃</color>
    <size>直徑約 0.5mm</size>
    <characteristic>有縱稜與細橫紋</characteristic>
    <image>
     <url>pictures/pieris-canidia-egg.webp</url>
     <description>臺灣紋白蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>綠色，背中央有黃色縱線</color>
    <size>終齡體長約 30mm</size>
    <characteristic>全身有細小的黑點</characteristic>
    <image>
     <url>pictures/pieris-canidia-larva.webp</url>
     <description>臺灣紋白蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 13~18 日</days_of_growth>
    <defense>貼著葉脈不動</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂尖，背上有稜角</feature>
    <color>綠色或灰褐色</color>
    <size>長約 20mm</size>
    <characteristic>腹部兩側有尖突</characteristic>
    <image>
     <url>pictures/pieris-canidia-pupa.webp</url>
     <description>臺灣紋白蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>白色底，前翅有黑色斑點，後翅外緣有一列黑點</color>
    <size>展翅約 42~52mm</size>
    <characteristic>前翅端的黑斑內緣呈鋸齒狀</characteristic>
    <image>
     <url>pictures/pieris-canidia-adult.webp</url>
     <description>臺灣紋白蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在林緣與路旁低飛</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Pieris%20canidia</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>荷氏黃蝶</cname>
  <nickname>黃蝶</nickname>
  <present_SN_record>
   <present_SN>Eurema hecabe</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Eurema</genus>
   <species>hecabe</species>
  </classification>
  <hostplant>田菁、合萌、合歡</hostplant>
  <honeyplant>大花咸豐草、長穗木</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖、蘭嶼、綠島</taiwan>
   <global>亞洲、非洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>白色</color>
    <size>直徑約 0.5mm</size>
    <characteristic>單顆立在小葉上</characteristic>
    <image>
     <url>pictures/eurema-hecabe-egg.webp</url>
     <description>荷氏黃蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~4 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>綠色，體側有白色縱線</color>
    <size>終齡體長約 27mm</size>
    <characteristic>頭部綠色</characteristic>
    <image>
     <url>pictures/eurema-hecabe-larva.webp</url>
     <description>荷氏黃蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 13~18 日</days_of_growth>
    <defense>沿著葉軸伏貼</defense>
   </larva>
   <pupa>
    <feature>帶蛹，側扁，翅的部位鼓起</feature>
    <color>淡綠色</color>
    <size>長約 18mm</size>
    <characteristic>像一片小葉</characteristic>
    <image>
     <url>pictures/eurema-hecabe-pupa.webp</url>
     <description>荷氏黃蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~8 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅形圓</feature>
    <color>黃色底，外緣黑色</color>
    <size>展翅約 35~45mm</size>
    <characteristic>前翅黑邊的內側有凹口</characteristic>
    <image>
     <url>pictures/eurema-hecabe-adult.webp</url>
     <description>荷氏黃蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>貼近地面飛，常群聚吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Eurema%20hecabe</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>臺灣黃蝶</cname>
  <nickname>亮色黃蝶</nickname>
  <present_SN_record>
   <present_SN>Eurema blanda arsakia</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1910</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Eurema</genus>
   <species>blanda</species>
   <sub_species>arsakia</sub_species>
  </classification>
  <hostplant>頷垂豆、鐵刀木、合歡</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>白色</color>
    <size>直徑約 0.5mm</size>
    <characteristic>數十顆聚產在一起</characteristic>
    <image>
     <url>pictures/eurema-blanda-egg.webp</url>
     <description>臺灣黃蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>黃綠色，頭部黑色</color>
    <size>終齡體長約 28mm</size>
    <characteristic>成群取食</characteristic>
    <image>
     <url>pictures/eurema-blanda-larva.webp</url>
     <description>臺灣黃蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>聚在一起以降低被捕食的機會</defense>
   </larva>
   <pupa>
    <feature>帶蛹，側扁，翅的部位鼓起</feature>
    <color>黃綠色至黑褐色</color>
    <size>長約 19mm</size>
    <characteristic>常成串掛在同一根葉軸上</characteristic>
    <image>
     <url>pictures/eurema-blanda-pupa.webp</url>
     <description>臺灣黃蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅形圓</feature>
    <color>鮮黃色底，外緣黑色</color>
    <size>展翅約 38~48mm</size>
    <characteristic>前翅腹面中室有三個小斑</characteristic>
    <image>
     <url>pictures/eurema-blanda-adult.webp</url>
     <description>臺灣黃蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶常在濕地吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Eurema%20blanda</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>銀紋淡黃蝶</cname>
  <nickname>遷粉蝶、無紋淡黃蝶</nickname>
  <present_SN_record>
   <present_SN>Catopsilia pomona</present_SN>
   <present_SN_author>Fabricius</present_SN_author>
   <present_SN_year>1775</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Catopsilia</genus>
   <species>pomona</species>
  </classification>
  <hostplant>鐵刀木、阿勃勒</hostplant>
  <honeyplant>馬纓丹、朱槿、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，高雄美濃尤其多</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>乳白色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>有細縱稜，產在嫩葉上</characteristic>
    <image>
     <url>pictures/catopsilia-pomona-egg.webp</url>
     <description>銀紋淡黃蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 2~4 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>綠色，體側有白色與黑色縱帶</color>
    <size>終齡體長約 45mm</size>
    <characteristic>體表有細小的黑色顆粒</characteristic>
    <image>
     <url>pictures/catopsilia-pomona-larva.webp</url>
     <description>銀紋淡黃蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
    <defense>受驚時彈跳落地</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂尖</feature>
    <color>綠色，側面有黃色細線</color>
    <size>長約 28mm</size>
    <characteristic>結在葉背</characteristic>
    <image>
     <url>pictures/catopsilia-pomona-pupa.webp</url>
     <description>銀紋淡黃蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型，前翅端略尖</feature>
    <color>淡黃色底，翅基黃色較濃，前翅端有細黑邊</color>
    <size>展翅約 55~70mm</size>
    <characteristic>分銀紋與無紋兩型，銀紋型腹面有銀色圓斑</characteristic>
    <image>
     <url>pictures/catopsilia-pomona-adult.webp</url>
     <description>銀紋淡黃蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>飛行快，初夏有時大量發生</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Catopsilia%20pomona</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>水青粉蝶</cname>
  <nickname>細波遷粉蝶</nickname>
  <present_SN_record>
   <present_SN>Catopsilia pyranthe</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Catopsilia</genus>
   <species>pyranthe</species>
  </classification>
  <hostplant>望江南、阿勃勒、翼柄決明</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，南部較多</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>白色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>單顆產在葉面</characteristic>
    <image>
     <url>pictures/catopsilia-pyranthe-egg.webp</url>
     <description>水青粉蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 2~4 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形，有短毛</feature>
    <color>綠色，體側有黃色縱帶，上緣排著黑點</color>
    <size>終齡體長約 42mm</size>
    <characteristic>常伏在葉面的中肋上</characteristic>
    <image>
     <url>pictures/catopsilia-pyranthe-larva.webp</url>
     <description>水青粉蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
    <defense>體色與葉片相近</defense>
   </larva>
   <pupa>
    <feature>帶蛹，頭頂尖</feature>
    <color>綠色</color>
    <size>長約 26mm</size>
    <characteristic>側線黃色</characteristic>
    <image>
     <url>pictures/catopsilia-pyranthe-pupa.webp</url>
     <description>水青粉蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型，前翅端略尖</feature>
    <color>白色底，略帶淡綠色，前翅有一個黑色斑點</color>
    <size>展翅約 50~62mm</size>
    <characteristic>腹面布滿褐色細波紋</characteristic>
    <image>
     <url>pictures/catopsilia-pyranthe-adult.webp</url>
     <description>水青粉蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在開闊地快速飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Catopsilia%20pyranthe</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>端紅蝶</cname>
  <nickname>橙端粉蝶</nickname>
  <present_SN_record>
   <present_SN>Hebomoia glaucippe formosana</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Hebomoia</genus>
   <species>glaucippe</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>魚木</hostplant>
  <honeyplant>朱槿、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>直立的砲彈形</feature>
    <color>淡黃色，後轉橙色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>有明顯的縱稜</characteristic>
    <image>
     <url>pictures/hebomoia-glaucippe-egg.webp</url>
     <description>端紅蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>粗壯的圓筒形</feature>
    <color>綠色，體側有一列紅色與白色小點</color>
    <size>終齡體長約 58mm</size>
    <characteristic>胸側有藍色與紅色的眼紋</characteristic>
    <image>
     <url>pictures/hebomoia-glaucippe-larva.webp</url>
     <description>端紅蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 20~26 日</days_of_growth>
    <defense>抬起並鼓脹前半身，模仿小蛇</defense>
   </larva>
   <pupa>
    <feature>帶蛹，兩端尖，形如小船</feature>
    <color>黃綠色</color>
    <size>長約 42mm</size>
    <characteristic>像一片轉黃的葉子</characteristic>
    <image>
     <url>pictures/hebomoia-glaucippe-pupa.webp</url>
     <description>端紅蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，前翅端尖</feature>
    <color>白色底，前翅端有鑲黑邊的橙紅色大斑</color>
    <size>展翅約 75~95mm</size>
    <characteristic>臺灣最大的粉蝶，後翅腹面像枯葉</characteristic>
    <image>
     <url>pictures/hebomoia-glaucippe-adult.webp</url>
     <description>端紅蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>飛得又高又快</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Hebomoia%20glaucippe</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>雌白黃蝶</cname>
  <nickname>異粉蝶</nickname>
  <present_SN_record>
   <present_SN>Ixias pyrene insignis</present_SN>
   <present_SN_author>Butler</present_SN_author>
   <present_SN_year>1879</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Ixias</genus>
   <species>pyrene</species>
   <sub_species>insignis</sub_species>
  </classification>
  <hostplant>銳葉山柑</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>中南部與東部的低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>乳白色，後來出現紅斑</color>
    <size>直徑約 0.6mm</size>
    <characteristic>有縱稜</characteristic>
    <image>
     <url>pictures/ixias-pyrene-egg.webp</url>
     <description>雌白黃蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形</feature>
    <color>綠色，體側有紅褐色與白色細線</color>
    <size>終齡體長約 34mm</size>
    <characteristic>體表有細小顆粒</characteristic>
    <image>
     <url>pictures/ixias-pyrene-larva.webp</url>
     <description>雌白黃蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 15~20 日</days_of_growth>
    <defense>伏在葉片的中肋上</defense>
   </larva>
   <pupa>
    <feature>帶蛹，兩端尖，形如小船</feature>
    <color>綠色或淡褐色</color>
    <size>長約 24mm</size>
    <characteristic>頭頂的尖突微翹</characteristic>
    <image>
     <url>pictures/ixias-pyrene-pupa.webp</url>
     <description>雌白黃蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型，翅形圓</feature>
    <color>雄蝶黃色底，前翅端黑色，內有橙色斑；雌蝶白色底</color>
    <size>展翅約 45~55mm</size>
    <characteristic>雌雄顏色不同</characteristic>
    <image>
     <url>pictures/ixias-pyrene-adult.webp</url>
     <description>雌白黃蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶常到溪邊吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Ixias%20pyrene</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黑點粉蝶</cname>
  <nickname>纖粉蝶</nickname>
  <present_SN_record>
   <present_SN>Leptosia nina niobe</present_SN>
   <present_SN_author>Wallace</present_SN_author>
   <present_SN_year>1866</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Leptosia</genus>
   <species>nina</species>
   <sub_species>niobe</sub_species>
  </classification>
  <hostplant>平伏莖白花菜、魚木</hostplant>
  <honeyplant>紫花藿香薊、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>紡錘形</feature>
    <color>淡藍綠色</color>
    <size>直徑約 0.4mm</size>
    <characteristic>細長，單顆散產</characteristic>
    <image>
     <url>pictures/leptosia-nina-egg.webp</url>
     <description>黑點粉蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~4 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長的圓筒形</feature>
    <color>綠色</color>
    <size>終齡體長約 19mm</size>
    <characteristic>有細短毛</characteristic>
    <image>
     <url>pictures/leptosia-nina-larva.webp</url>
     <description>黑點粉蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 11~15 日</days_of_growth>
    <defense>貼在葉背不動</defense>
   </larva>
   <pupa>
    <feature>帶蛹，兩端尖，形如小船</feature>
    <color>淡綠色或淡褐色</color>
    <size>長約 14mm</size>
    <characteristic>小而纖細</characteristic>
    <image>
     <url>pictures/leptosia-nina-pupa.webp</url>
     <description>黑點粉蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~8 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅形很圓</feature>
    <color>白色底，前翅有一個黑色斑點，翅端黑色</color>
    <size>展翅約 30~38mm</size>
    <characteristic>後翅腹面有綠褐色細紋</characteristic>
    <image>
     <url>pictures/leptosia-nina-adult.webp</url>
     <description>黑點粉蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在林下貼著地面緩慢飄飛</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Leptosia%20nina</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紅肩粉蝶</cname>
  <nickname>豔粉蝶</nickname>
  <present_SN_record>
   <present_SN>Delias pasithoe curasena</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Pieridae</family>
   <cfamily>粉蝶科</cfamily>
   <genus>Delias</genus>
   <species>pasithoe</species>
   <sub_species>curasena</sub_species>
  </classification>
  <hostplant>大葉桑寄生</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>瓶形</feature>
    <color>黃色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>數十顆整齊排在葉片上</characteristic>
    <image>
     <url>pictures/delias-pasithoe-egg.webp</url>
     <description>紅肩粉蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有稀疏的長毛</feature>
    <color>紅褐色，每節有黃色橫紋</color>
    <size>終齡體長約 36mm</size>
    <characteristic>成群生活</characteristic>
    <image>
     <url>pictures/delias-pasithoe-larva.webp</url>
     <description>紅肩粉蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、鳥類、胡蜂</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
    <defense>受驚時吐絲垂降</defense>
   </larva>
   <pupa>
    <feature>帶蛹，背上有短刺</feature>
    <color>黑褐色</color>
    <size>長約 24mm</size>
    <characteristic>有光澤，常數個結在一起</characteristic>
    <image>
     <url>pictures/delias-pasithoe-pupa.webp</url>
     <description>紅肩粉蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型，翅形長圓</feature>
    <color>黑色底，有灰白色斑點，後翅有黃色斑塊</color>
    <size>展翅約 60~72mm</size>
    <characteristic>後翅腹面基部紅色</characteristic>
    <image>
     <url>pictures/delias-pasithoe-adult.webp</url>
     <description>紅肩粉蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在樹冠附近緩緩飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Delias%20pasithoe</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>小紫斑蝶</cname>
  <nickname>埔里紫斑蝶</nickname>
  <present_SN_record>
   <present_SN>Euploea tulliolus koxinga</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Euploea</genus>
   <species>tulliolus</species>
   <sub_species>koxinga</sub_species>
  </classification>
  <hostplant>盤龍木</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草、白水木</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，冬季聚集在高雄、屏東、臺東的山谷</taiwan>
   <global>中國、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>淡黃色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>表面有細密的凹刻</characteristic>
    <image>
     <url>pictures/euploea-tulliolus-egg.webp</url>
     <description>小紫斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有三對細長的肉質突起</feature>
    <color>紫褐色，有白色與黃色橫紋</color>
    <size>終齡體長約 32mm</size>
    <characteristic>吃嫩葉</characteristic>
    <image>
     <url>pictures/euploea-tulliolus-larva.webp</url>
     <description>小紫斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 12~18 日</days_of_growth>
    <defense>以醒目的條紋警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>金色帶銀色</color>
    <size>長約 16mm</size>
    <characteristic>有鏡面般的金屬光澤</characteristic>
    <image>
     <url>pictures/euploea-tulliolus-pupa.webp</url>
     <description>小紫斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>黑褐色底，前翅有藍紫色光澤與白色斑點</color>
    <size>展翅約 60~70mm</size>
    <characteristic>前翅腹面中央只有一個白點</characteristic>
    <image>
     <url>pictures/euploea-tulliolus-adult.webp</url>
     <description>小紫斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>秋天南遷，群聚越冬，春天再北返</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Euploea%20tulliolus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>端紫斑蝶</cname>
  <nickname>異紋紫斑蝶</nickname>
  <present_SN_record>
   <present_SN>Euploea mulciber barsine</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1904</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Euploea</genus>
   <species>mulciber</species>
   <sub_species>barsine</sub_species>
  </classification>
  <hostplant>榕樹、細梗絡石、隱鱗藤</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.1mm</size>
    <characteristic>單顆產在嫩葉背面</characteristic>
    <image>
     <url>pictures/euploea-mulciber-egg.webp</url>
     <description>端紫斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有四對細長的肉質突起</feature>
    <color>黑色與白色橫紋相間，體側橙黃色</color>
    <size>終齡體長約 45mm</size>
    <characteristic>肉突基部紅色</characteristic>
    <image>
     <url>pictures/euploea-mulciber-larva.webp</url>
     <description>端紫斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>先咬斷葉脈放掉乳汁再進食，體色警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>金色，帶褐色紋</color>
    <size>長約 21mm</size>
    <characteristic>能映出周圍的景物</characteristic>
    <image>
     <url>pictures/euploea-mulciber-pupa.webp</url>
     <description>端紫斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>黑褐色底，前翅端半部有藍紫色光澤，散布白色斑點</color>
    <size>展翅約 75~90mm</size>
    <characteristic>雌蝶後翅有白色條紋</characteristic>
    <image>
     <url>pictures/euploea-mulciber-adult.webp</url>
     <description>端紫斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>雄蝶被捉住時會翻出黃色的毛筆器</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Euploea%20mulciber</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>斯氏紫斑蝶</cname>
  <nickname>雙標紫斑蝶</nickname>
  <present_SN_record>
   <present_SN>Euploea sylvester swinhoei</present_SN>
   <present_SN_author>Wallace &amp; Moore</present_SN_author>
   <present_SN_year>1866</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Euploea</genus>
   <species>sylvester</species>
   <sub_species>swinhoei</sub_species>
  </classification>
  <hostplant>武靴藤</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，冬季聚集在高雄、屏東、臺東的山谷</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.0mm</size>
    <characteristic>產在嫩芽上</characteristic>
    <image>
     <url>pictures/euploea-sylvester-egg.webp</url>
     <description>斯氏紫斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有三對細長的肉質突起</feature>
    <color>橙黃色，體側有黑色小點</color>
    <size>終齡體長約 42mm</size>
    <characteristic>肉突黑色，背上沒有橫紋</characteristic>
    <image>
     <url>pictures/euploea-sylvester-larva.webp</url>
     <description>斯氏紫斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 12~18 日</days_of_growth>
    <defense>以鮮明的體色警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>金色或銀色</color>
    <size>長約 19mm</size>
    <characteristic>剛化蛹時為黃色</characteristic>
    <image>
     <url>pictures/euploea-sylvester-pupa.webp</url>
     <description>斯氏紫斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>黑褐色底，前翅有藍紫色光澤，翅緣有一列白色斑點</color>
    <size>展翅約 70~85mm</size>
    <characteristic>前翅腹面中央有三個白點，雄蝶有兩條性標</characteristic>
    <image>
     <url>pictures/euploea-sylvester-adult.webp</url>
     <description>斯氏紫斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>清明前後成群北飛，途經雲林林內</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Euploea%20sylvester</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>圓翅紫斑蝶</cname>
  <nickname>黑紫斑蝶</nickname>
  <present_SN_record>
   <present_SN>Euploea eunice hobsoni</present_SN>
   <present_SN_author>Butler</present_SN_author>
   <present_SN_year>1877</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Euploea</genus>
   <species>eunice</species>
   <sub_species>hobsoni</sub_species>
  </classification>
  <hostplant>榕樹、雀榕</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>中國、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>產在榕樹的新葉上</characteristic>
    <image>
     <url>pictures/euploea-eunice-egg.webp</url>
     <description>圓翅紫斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有四對末端捲曲的肉質突起</feature>
    <color>黑色與白色橫紋相間，體側有橙色斑</color>
    <size>終齡體長約 48mm</size>
    <characteristic>肉突常捲成圈</characteristic>
    <image>
     <url>pictures/euploea-eunice-larva.webp</url>
     <description>圓翅紫斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>以醒目的條紋警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>銀色帶金色</color>
    <size>長約 22mm</size>
    <characteristic>倒掛在葉背</characteristic>
    <image>
     <url>pictures/euploea-eunice-pupa.webp</url>
     <description>圓翅紫斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形圓，沒有尾狀突起</feature>
    <color>黑褐色底，前翅有藍紫色光澤與淡藍色斑點</color>
    <size>展翅約 75~90mm</size>
    <characteristic>雄蝶前翅後緣凸成圓弧</characteristic>
    <image>
     <url>pictures/euploea-eunice-adult.webp</url>
     <description>圓翅紫斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>與其他紫斑蝶一起越冬</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Euploea%20eunice</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>樺斑蝶</cname>
  <nickname>金斑蝶</nickname>
  <present_SN_record>
   <present_SN>Danaus chrysippus</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Danaus</genus>
   <species>chrysippus</species>
  </classification>
  <hostplant>馬利筋</hostplant>
  <honeyplant>馬利筋、大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖、金門</taiwan>
   <global>非洲、亞洲、歐洲南部</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>砲彈形</feature>
    <color>乳白色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>有縱稜，單顆產在葉背</characteristic>
    <image>
     <url>pictures/danaus-chrysippus-egg.webp</url>
     <description>樺斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有三對細長的肉質突起</feature>
    <color>白色底，有黑色橫紋與黃色斑點</color>
    <size>終齡體長約 36mm</size>
    <characteristic>也吃寄主的花與果</characteristic>
    <image>
     <url>pictures/danaus-chrysippus-larva.webp</url>
     <description>樺斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
    <defense>體內累積馬利筋的毒素</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>綠色或淡粉紅色</color>
    <size>長約 18mm</size>
    <characteristic>腹部有一圈金色與黑色的細線</characteristic>
    <image>
     <url>pictures/danaus-chrysippus-pupa.webp</url>
     <description>樺斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅略長，沒有尾狀突起</feature>
    <color>橙色底，前翅端黑色，內有白色斜帶，後翅有黑色斑點</color>
    <size>展翅約 60~70mm</size>
    <characteristic>翅脈不黑</characteristic>
    <image>
     <url>pictures/danaus-chrysippus-adult.webp</url>
     <description>樺斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>飛行緩慢，鳥類不愛吃</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Danaus%20chrysippus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黑脈樺斑蝶</cname>
  <nickname>虎斑蝶</nickname>
  <present_SN_record>
   <present_SN>Danaus genutia</present_SN>
   <present_SN_author>Cramer</present_SN_author>
   <present_SN_year>1779</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Danaus</genus>
   <species>genutia</species>
  </classification>
  <hostplant>臺灣牛皮消</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及蘭嶼、綠島</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>砲彈形</feature>
    <color>乳白色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>有縱稜與細橫紋</characteristic>
    <image>
     <url>pictures/danaus-genutia-egg.webp</url>
     <description>黑脈樺斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有三對細長的肉質突起</feature>
    <color>黑色底，有白色與黃色斑點</color>
    <size>終齡體長約 38mm</size>
    <characteristic>肉突基部紅色</characteristic>
    <image>
     <url>pictures/danaus-genutia-larva.webp</url>
     <description>黑脈樺斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
    <defense>以鮮明的體色警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>綠色，有金色小點</color>
    <size>長約 19mm</size>
    <characteristic>腹部有一圈銀色與黑色的細線</characteristic>
    <image>
     <url>pictures/danaus-genutia-pupa.webp</url>
     <description>黑脈樺斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅略長，沒有尾狀突起</feature>
    <color>橙色底，翅脈為黑色條紋，前翅端黑色，內有白色斜帶</color>
    <size>展翅約 70~80mm</size>
    <characteristic>翅緣有兩列白點</characteristic>
    <image>
     <url>pictures/danaus-genutia-adult.webp</url>
     <description>黑脈樺斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>在開闊的草地緩緩滑翔</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Danaus%20genutia</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>青斑蝶</cname>
  <nickname>大絹斑蝶</nickname>
  <present_SN_record>
   <present_SN>Parantica sita niphonica</present_SN>
   <present_SN_author>Moore</present_SN_author>
   <present_SN_year>1883</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Parantica</genus>
   <species>sita</species>
   <sub_species>niphonica</sub_species>
  </classification>
  <hostplant>臺灣牛彌菜</hostplant>
  <honeyplant>島田氏澤蘭、高士佛澤蘭</honeyplant>
  <geographic>
   <taiwan>全島低至高海拔山區，初夏在陽明山特別多</taiwan>
   <global>日本、韓國、中國、印度</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>砲彈形</feature>
    <color>白色</color>
    <size>直徑約 1.1mm</size>
    <characteristic>單顆產在葉背</characteristic>
    <image>
     <url>pictures/parantica-sita-egg.webp</url>
     <description>青斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~7 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有兩對細長的肉質突起</feature>
    <color>黑色底，布滿黃色與白色斑點</color>
    <size>終齡體長約 42mm</size>
    <characteristic>小時先在葉上咬出一圈再吃圈內的葉肉</characteristic>
    <image>
     <url>pictures/parantica-sita-larva.webp</url>
     <description>青斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 20~28 日</days_of_growth>
    <defense>體內有寄主的毒素</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>翠綠色，有銀色小點</color>
    <size>長約 22mm</size>
    <characteristic>腹部有一列黑點</characteristic>
    <image>
     <url>pictures/parantica-sita-pupa.webp</url>
     <description>青斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅略長，沒有尾狀突起</feature>
    <color>前翅黑色，後翅紅褐色，都有半透明的淡藍色斑塊</color>
    <size>展翅約 85~100mm</size>
    <characteristic>雄蝶後翅有黑色性標</characteristic>
    <image>
     <url>pictures/parantica-sita-adult.webp</url>
     <description>青斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>3月至11月</season>
    <behavior>能長距離飛行，曾有在臺灣與日本之間再捕獲的紀錄</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Parantica%20sita</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>淡紋青斑蝶</cname>
  <nickname>淡色小紋青斑蝶</nickname>
  <present_SN_record>
   <present_SN>Tirumala limniace</present_SN>
   <present_SN_author>Cramer</present_SN_author>
   <present_SN_year>1775</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Tirumala</genus>
   <species>limniace</species>
  </classification>
  <hostplant>華他卡藤</hostplant>
  <honeyplant>高士佛澤蘭、白水木</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，南部較多</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>砲彈形</feature>
    <color>乳白色</color>
    <size>直徑約 1.0mm</size>
    <characteristic>有縱稜</characteristic>
    <image>
     <url>pictures/tirumala-limniace-egg.webp</url>
     <description>淡紋青斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有兩對細長的肉質突起</feature>
    <color>白色與黑色橫紋相間，體側黃色</color>
    <size>終齡體長約 45mm</size>
    <characteristic>胸部的一對肉突較長</characteristic>
    <image>
     <url>pictures/tirumala-limniace-larva.webp</url>
     <description>淡紋青斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 12~18 日</days_of_growth>
    <defense>以醒目的條紋警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>綠色，有銀色小點</color>
    <size>長約 22mm</size>
    <characteristic>腹部有一圈金色細線</characteristic>
    <image>
     <url>pictures/tirumala-limniace-pupa.webp</url>
     <description>淡紋青斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅略長，沒有尾狀突起</feature>
    <color>黑色底，布滿淡藍色條紋與斑點</color>
    <size>展翅約 80~95mm</size>
    <characteristic>雄蝶後翅腹面有袋狀的性標</characteristic>
    <image>
     <url>pictures/tirumala-limniace-adult.webp</url>
     <description>淡紋青斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>雄蝶常聚在澤蘭上</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Tirumala%20limniace</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>琉球青斑蝶</cname>
  <nickname>旖斑蝶</nickname>
  <present_SN_record>
   <present_SN>Ideopsis similis</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Ideopsis</genus>
   <species>similis</species>
  </classification>
  <hostplant>鷗蔓</hostplant>
  <honeyplant>高士佛澤蘭、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及蘭嶼、綠島</taiwan>
   <global>日本、中國、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>砲彈形</feature>
    <color>白色</color>
    <size>直徑約 1.0mm</size>
    <characteristic>單顆產在葉背</characteristic>
    <image>
     <url>pictures/ideopsis-similis-egg.webp</url>
     <description>琉球青斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有兩對細長的肉質突起</feature>
    <color>黑褐色底，密布白色斑點</color>
    <size>終齡體長約 36mm</size>
    <characteristic>肉突基部紫紅色</characteristic>
    <image>
     <url>pictures/ideopsis-similis-larva.webp</url>
     <description>琉球青斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>體內有寄主的毒素</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>鮮綠色，有銀色與黑色小點</color>
    <size>長約 19mm</size>
    <characteristic>懸在葉背</characteristic>
    <image>
     <url>pictures/ideopsis-similis-pupa.webp</url>
     <description>琉球青斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅略長，沒有尾狀突起</feature>
    <color>黑褐色底，有淡藍色條紋與斑點</color>
    <size>展翅約 70~85mm</size>
    <characteristic>前翅前緣有一條細長的淡藍線</characteristic>
    <image>
     <url>pictures/ideopsis-similis-adult.webp</url>
     <description>琉球青斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>在林緣緩慢飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Ideopsis%20similis</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大白斑蝶</cname>
  <nickname>黑點大白斑蝶</nickname>
  <present_SN_record>
   <present_SN>Idea leuconoe clara</present_SN>
   <present_SN_author>Butler</present_SN_author>
   <present_SN_year>1867</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Idea</genus>
   <species>leuconoe</species>
   <sub_species>clara</sub_species>
  </classification>
  <hostplant>爬森藤</hostplant>
  <honeyplant>馬纓丹、繁星花、白水木</honeyplant>
  <geographic>
   <taiwan>新北、宜蘭、屏東的海岸，以及蘭嶼</taiwan>
   <global>日本、菲律賓、馬來西亞、印尼</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>乳白色</color>
    <size>直徑約 1.4mm</size>
    <characteristic>表面有蜂巢狀的凹刻</characteristic>
    <image>
     <url>pictures/idea-leuconoe-egg.webp</url>
     <description>大白斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有四對細長的肉質突起</feature>
    <color>黑色與白色橫紋相間，體側有紅色斑點</color>
    <size>終齡體長約 55mm</size>
    <characteristic>肉突黑色</characteristic>
    <image>
     <url>pictures/idea-leuconoe-larva.webp</url>
     <description>大白斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 18~25 日</days_of_growth>
    <defense>以強烈的對比色警告天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓胖而光滑</feature>
    <color>金黃色，有黑色斑點</color>
    <size>長約 28mm</size>
    <characteristic>有金屬光澤</characteristic>
    <image>
     <url>pictures/idea-leuconoe-pupa.webp</url>
     <description>大白斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，翅寬而圓</feature>
    <color>白色底，有黑色斑點與黑色翅脈</color>
    <size>展翅約 110~130mm</size>
    <characteristic>翅基略帶黃色</characteristic>
    <image>
     <url>pictures/idea-leuconoe-adult.webp</url>
     <description>大白斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>全年</season>
    <behavior>飛得極慢，不太怕人</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Idea%20leuconoe</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>枯葉蝶</cname>
  <nickname>枯葉蛺蝶、木葉蝶</nickname>
  <present_SN_record>
   <present_SN>Kallima inachus formosana</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1912</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Kallima</genus>
   <species>inachus</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>臺灣馬藍、臺灣鱗球花</hostplant>
  <geographic>
   <taiwan>全島低至中海拔山區的溪谷</taiwan>
   <global>日本、中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>深綠色</color>
    <size>直徑約 1.2mm</size>
    <characteristic>有白色縱稜，常產在寄主附近的物體上</characteristic>
    <image>
     <url>pictures/kallima-inachus-egg.webp</url>
     <description>枯葉蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~7 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺，頭上有一對長角</feature>
    <color>黑色，棘刺基部紅褐色</color>
    <size>終齡體長約 55mm</size>
    <characteristic>體表像絨布</characteristic>
    <image>
     <url>pictures/kallima-inachus-larva.webp</url>
     <description>枯葉蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
    <defense>受驚時蜷曲落地</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有錐狀突起</feature>
    <color>褐色，有深色斑紋</color>
    <size>長約 30mm</size>
    <characteristic>像一小片枯葉</characteristic>
    <image>
     <url>pictures/kallima-inachus-pupa.webp</url>
     <description>枯葉蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 11~15 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅端尖，後翅有葉柄般的尾狀突起</feature>
    <color>背面深藍色，前翅有橙色斜帶；腹面褐色</color>
    <size>展翅約 70~85mm</size>
    <characteristic>合翅時像枯葉，連葉脈和霉斑都有</characteristic>
    <image>
     <url>pictures/kallima-inachus-adult.webp</url>
     <description>枯葉蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>吸食樹液與腐果，很少訪花</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Kallima%20inachus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>孔雀蛺蝶</cname>
  <nickname>眼蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Junonia almana</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Junonia</genus>
   <species>almana</species>
  </classification>
  <hostplant>大安水蓑衣、鴨舌&#30272;</hostplant>
  <honeyplant>大花咸豐草、鴨舌&#30272;</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及金門</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>綠色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有白色縱稜</characteristic>
    <image>
     <url>pictures/junonia-almana-egg.webp</url>
     <description>孔雀蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑褐色，頸部橙色</color>
    <size>終齡體長約 38mm</size>
    <characteristic>常見於水田與濕地旁</characteristic>
    <image>
     <url>pictures/junonia-almana-larva.webp</url>
     <description>孔雀蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>棘刺使天敵難以下口</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有錐狀突起</feature>
    <color>灰褐色，有白色斑紋</color>
    <size>長約 19mm</size>
    <characteristic>結在低矮的草莖上</characteristic>
    <image>
     <url>pictures/junonia-almana-pupa.webp</url>
     <description>孔雀蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣略有稜角</feature>
    <color>橙色底，前後翅都有眼紋，翅緣有褐色波紋</color>
    <size>展翅約 48~58mm</size>
    <characteristic>後翅的眼紋最大；冬型的腹面像枯葉</characteristic>
    <image>
     <url>pictures/junonia-almana-adult.webp</url>
     <description>孔雀蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>常張開翅膀曬太陽</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Junonia%20almana</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>孔雀青蛺蝶</cname>
  <nickname>青眼蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Junonia orithya</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Junonia</genus>
   <species>orithya</species>
  </classification>
  <hostplant>爵床、鴨舌&#30272;</hostplant>
  <honeyplant>大花咸豐草、鴨舌&#30272;</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔的草地，以及澎湖、金門</taiwan>
   <global>非洲、亞洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>綠色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>有縱稜，產在貼近地面的葉上</characteristic>
    <image>
     <url>pictures/junonia-orithya-egg.webp</url>
     <description>孔雀青蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑色，有白色細點，頭部橙色</color>
    <size>終齡體長約 35mm</size>
    <characteristic>棘刺基部有藍色光澤</characteristic>
    <image>
     <url>pictures/junonia-orithya-larva.webp</url>
     <description>孔雀青蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>受驚時掉進草叢</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有錐狀突起</feature>
    <color>灰褐色</color>
    <size>長約 17mm</size>
    <characteristic>突起短而鈍</characteristic>
    <image>
     <url>pictures/junonia-orithya-pupa.webp</url>
     <description>孔雀青蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣略有稜角</feature>
    <color>前翅黑色，有白色斜帶；後翅藍色，有橙色眼紋</color>
    <size>展翅約 42~52mm</size>
    <characteristic>雌蝶後翅常為褐色</characteristic>
    <image>
     <url>pictures/junonia-orithya-adult.webp</url>
     <description>孔雀青蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>貼地飛行，雄蝶會追趕闖入者</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Junonia%20orithya</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紅蛺蝶</cname>
  <nickname>大紅蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Vanessa indica</present_SN>
   <present_SN_author>Herbst</present_SN_author>
   <present_SN_year>1794</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Vanessa</genus>
   <species>indica</species>
  </classification>
  <hostplant>青苧麻、咬人貓</hostplant>
  <honeyplant>大花咸豐草、冇骨消</honeyplant>
  <geographic>
   <taiwan>全島平地至高海拔山區，以及馬祖</taiwan>
   <global>日本、韓國、中國、印度</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>桶形</feature>
    <color>淡綠色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有透明的縱稜</characteristic>
    <image>
     <url>pictures/vanessa-indica-egg.webp</url>
     <description>紅蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑褐色，有黃色細點，棘刺黃色</color>
    <size>終齡體長約 40mm</size>
    <characteristic>把葉片摺成水餃狀的巢</characteristic>
    <image>
     <url>pictures/vanessa-indica-larva.webp</url>
     <description>紅蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 18~25 日</days_of_growth>
    <defense>躲在葉巢裡</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有錐狀突起</feature>
    <color>灰褐色，有金色小點</color>
    <size>長約 24mm</size>
    <characteristic>藏在葉巢中</characteristic>
    <image>
     <url>pictures/vanessa-indica-pupa.webp</url>
     <description>紅蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅端突出</feature>
    <color>黑褐色底，前翅有橙紅色帶紋與白色斑點，後翅外緣橙紅色</color>
    <size>展翅約 52~62mm</size>
    <characteristic>後翅中央是整片褐色</characteristic>
    <image>
     <url>pictures/vanessa-indica-adult.webp</url>
     <description>紅蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶黃昏時在山頂占據領域</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Vanessa%20indica</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>姬紅蛺蝶</cname>
  <nickname>小紅蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Vanessa cardui</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Vanessa</genus>
   <species>cardui</species>
  </classification>
  <hostplant>鼠麴草、艾</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至高海拔山區，以及澎湖、金門、馬祖</taiwan>
   <global>亞洲、歐洲、非洲、北美洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>桶形</feature>
    <color>淡綠色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>有縱稜，產在葉面的絨毛間</characteristic>
    <image>
     <url>pictures/vanessa-cardui-egg.webp</url>
     <description>姬紅蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑褐色，體側有黃色縱線</color>
    <size>終齡體長約 36mm</size>
    <characteristic>吐絲把葉片綴成巢</characteristic>
    <image>
     <url>pictures/vanessa-cardui-larva.webp</url>
     <description>姬紅蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>躲在絲巢裡</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有錐狀突起</feature>
    <color>灰褐色，帶金色光澤</color>
    <size>長約 22mm</size>
    <characteristic>背上有三列小突起</characteristic>
    <image>
     <url>pictures/vanessa-cardui-pupa.webp</url>
     <description>姬紅蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅端突出</feature>
    <color>橙色底，有黑色斑點，前翅端黑色，內有白點</color>
    <size>展翅約 48~58mm</size>
    <characteristic>後翅腹面有一列小眼紋</characteristic>
    <image>
     <url>pictures/vanessa-cardui-adult.webp</url>
     <description>姬紅蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>善於遷飛，秋天較常見</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Vanessa%20cardui</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>琉璃蛺蝶</cname>
  <nickname>藍帶蝶</nickname>
  <present_SN_record>
   <present_SN>Kaniska canace drilon</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Kaniska</genus>
   <species>canace</species>
   <sub_species>drilon</sub_species>
  </classification>
  <hostplant>菝&#33884;、臺灣油點草</hostplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>日本、韓國、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>桶形</feature>
    <color>綠色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>有白色縱稜</characteristic>
    <image>
     <url>pictures/kaniska-canace-egg.webp</url>
     <description>琉璃蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>橙色與黑色相間，棘刺黃白色</color>
    <size>終齡體長約 44mm</size>
    <characteristic>休息時在葉背彎成鉤狀</characteristic>
    <image>
     <url>pictures/kaniska-canace-larva.webp</url>
     <description>琉璃蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 20~26 日</days_of_growth>
    <defense>外形像有毒的毛蟲，其實不螫人</defense>
   </larva>
   <pupa>
    <feature>垂蛹，頭頂有一對內彎的角</feature>
    <color>紅褐色，有銀色斑點</color>
    <size>長約 30mm</size>
    <characteristic>像捲起的枯葉</characteristic>
    <image>
     <url>pictures/kaniska-canace-pupa.webp</url>
     <description>琉璃蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 9~13 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣凹凸不齊</feature>
    <color>黑色底，外側有一條淡藍色帶紋</color>
    <size>展翅約 55~68mm</size>
    <characteristic>腹面像樹皮</characteristic>
    <image>
     <url>pictures/kaniska-canace-adult.webp</url>
     <description>琉璃蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>吸食樹液與腐果，領域性強</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Kaniska%20canace</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黃蛺蝶</cname>
  <nickname>黃鉤蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Polygonia c-aureum lunulata</present_SN>
   <present_SN_author>Esaki &amp; Nakahara</present_SN_author>
   <present_SN_year>1923</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Polygonia</genus>
   <species>c-aureum</species>
   <sub_species>lunulata</sub_species>
  </classification>
  <hostplant>葎草</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔的荒地與河床</taiwan>
   <global>日本、韓國、中國、越南</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>桶形</feature>
    <color>綠色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有白色縱稜</characteristic>
    <image>
     <url>pictures/polygonia-c-aureum-egg.webp</url>
     <description>黃蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑褐色，有淡色細橫紋，棘刺橙黃色</color>
    <size>終齡體長約 35mm</size>
    <characteristic>把掌狀葉摺成傘狀的巢</characteristic>
    <image>
     <url>pictures/polygonia-c-aureum-larva.webp</url>
     <description>黃蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 15~22 日</days_of_growth>
    <defense>躲在葉巢裡</defense>
   </larva>
   <pupa>
    <feature>垂蛹，頭頂有一對內彎的角</feature>
    <color>黃褐色，有銀色斑點</color>
    <size>長約 22mm</size>
    <characteristic>掛在葉巢內</characteristic>
    <image>
     <url>pictures/polygonia-c-aureum-pupa.webp</url>
     <description>黃蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣凹凸不齊</feature>
    <color>橙黃色底，散布黑色斑點</color>
    <size>展翅約 48~58mm</size>
    <characteristic>後翅腹面有一枚白色鉤紋</characteristic>
    <image>
     <url>pictures/polygonia-c-aureum-adult.webp</url>
     <description>黃蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>也會吸食腐果</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Polygonia%20c-aureum</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>琉球紫蛺蝶</cname>
  <nickname>幻蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Hypolimnas bolina kezia</present_SN>
   <present_SN_author>Butler</present_SN_author>
   <present_SN_year>1877</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Hypolimnas</genus>
   <species>bolina</species>
   <sub_species>kezia</sub_species>
  </classification>
  <hostplant>甘藷</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及蘭嶼、綠島、澎湖</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>淡綠色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有縱稜，常數顆產在一起</characteristic>
    <image>
     <url>pictures/hypolimnas-bolina-egg.webp</url>
     <description>琉球紫蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺，頭上有一對長角</feature>
    <color>黑色，頭部與棘刺橙色</color>
    <size>終齡體長約 52mm</size>
    <characteristic>常在地瓜田出現</characteristic>
    <image>
     <url>pictures/hypolimnas-bolina-larva.webp</url>
     <description>琉球紫蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 18~25 日</days_of_growth>
    <defense>棘刺使天敵難以下口</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有尖刺</feature>
    <color>暗褐色</color>
    <size>長約 26mm</size>
    <characteristic>粗短，有淡色雲紋</characteristic>
    <image>
     <url>pictures/hypolimnas-bolina-pupa.webp</url>
     <description>琉球紫蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 9~13 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅寬，外緣波浪狀</feature>
    <color>黑色底，雄蝶前後翅各有一塊圍著藍紫色光澤的白色斑</color>
    <size>展翅約 68~88mm</size>
    <characteristic>藍紫色隨角度改變</characteristic>
    <image>
     <url>pictures/hypolimnas-bolina-adult.webp</url>
     <description>琉球紫蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶守在枝頭驅趕其他蝴蝶</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Hypolimnas%20bolina</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>雌紅紫蛺蝶</cname>
  <nickname>雌擬幻蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Hypolimnas misippus</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1764</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Hypolimnas</genus>
   <species>misippus</species>
  </classification>
  <hostplant>馬齒莧、車前草</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖</taiwan>
   <global>非洲、亞洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>淡綠色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>產在貼地的莖葉上</characteristic>
    <image>
     <url>pictures/hypolimnas-misippus-egg.webp</url>
     <description>雌紅紫蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺，頭上有一對長角</feature>
    <color>黑褐色，頭部橙紅色</color>
    <size>終齡體長約 48mm</size>
    <characteristic>爬行很快</characteristic>
    <image>
     <url>pictures/hypolimnas-misippus-larva.webp</url>
     <description>雌紅紫蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>受驚時蜷曲落地</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有尖刺</feature>
    <color>褐色</color>
    <size>長約 23mm</size>
    <characteristic>結在近地面的隱蔽處</characteristic>
    <image>
     <url>pictures/hypolimnas-misippus-pupa.webp</url>
     <description>雌紅紫蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅寬，外緣波浪狀</feature>
    <color>雄蝶黑色底，有白色大圓斑；雌蝶橙色底，翅端黑色</color>
    <size>展翅約 60~75mm</size>
    <characteristic>雌蝶擬態有毒的樺斑蝶</characteristic>
    <image>
     <url>pictures/hypolimnas-misippus-adult.webp</url>
     <description>雌紅紫蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>喜歡開闊的荒地</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Hypolimnas%20misippus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黑端豹斑蝶</cname>
  <nickname>斐豹蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Argyreus hyperbius</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1763</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Argyreus</genus>
   <species>hyperbius</species>
  </classification>
  <hostplant>臺北堇菜、喜岩堇菜</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>全島平地至高海拔的草地</taiwan>
   <global>日本、中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>圓錐形</feature>
    <color>淡黃色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有縱稜與橫紋</characteristic>
    <image>
     <url>pictures/argyreus-hyperbius-egg.webp</url>
     <description>黑端豹斑蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>黑色，背中央有一條橙紅色縱帶</color>
    <size>終齡體長約 42mm</size>
    <characteristic>吃完一株便爬到地面找下一株</characteristic>
    <image>
     <url>pictures/argyreus-hyperbius-larva.webp</url>
     <description>黑端豹斑蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 20~28 日</days_of_growth>
    <defense>以紅黑對比嚇阻天敵</defense>
   </larva>
   <pupa>
    <feature>垂蛹，腹背有尖刺</feature>
    <color>褐色，有銀色斑點</color>
    <size>長約 25mm</size>
    <characteristic>胸背的突起有金屬光澤</characteristic>
    <image>
     <url>pictures/argyreus-hyperbius-pupa.webp</url>
     <description>黑端豹斑蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型，外緣略呈波浪狀</feature>
    <color>橙黃色底，布滿豹紋般的黑色斑點</color>
    <size>展翅約 62~75mm</size>
    <characteristic>雌蝶前翅端紫黑色，內有白色斜帶</characteristic>
    <image>
     <url>pictures/argyreus-hyperbius-adult.webp</url>
     <description>黑端豹斑蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶常聚到山頂</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Argyreus%20hyperbius</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>琉球三線蝶</cname>
  <nickname>豆環蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Neptis hylas luculenta</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1907</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Neptis</genus>
   <species>hylas</species>
   <sub_species>luculenta</sub_species>
  </classification>
  <hostplant>山葛</hostplant>
  <honeyplant>大花咸豐草、冇骨消</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>日本、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>綠色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>表面有六角形凹刻與細毛，產在葉尖</characteristic>
    <image>
     <url>pictures/neptis-hylas-egg.webp</url>
     <description>琉球三線蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>背上有四對短突起</feature>
    <color>綠褐色，體側有淡色斜紋</color>
    <size>終齡體長約 24mm</size>
    <characteristic>把碎葉掛在葉脈上</characteristic>
    <image>
     <url>pictures/neptis-hylas-larva.webp</url>
     <description>琉球三線蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 20~26 日</days_of_growth>
    <defense>藏身在枯掉的碎葉間</defense>
   </larva>
   <pupa>
    <feature>垂蛹，翅的部位向兩側張開</feature>
    <color>淡黃褐色，帶金色光澤</color>
    <size>長約 16mm</size>
    <characteristic>頭頂分成兩個小尖</characteristic>
    <image>
     <url>pictures/neptis-hylas-pupa.webp</url>
     <description>琉球三線蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形橫長，沒有尾狀突起</feature>
    <color>黑色底，有三條白色帶紋</color>
    <size>展翅約 45~55mm</size>
    <characteristic>腹面橙褐色，白帶鑲黑邊</characteristic>
    <image>
     <url>pictures/neptis-hylas-adult.webp</url>
     <description>琉球三線蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>拍一下翅便滑翔一段</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Neptis%20hylas</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>石牆蝶</cname>
  <nickname>網絲蛺蝶、地圖蝶</nickname>
  <present_SN_record>
   <present_SN>Cyrestis thyodamas formosana</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1898</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Cyrestis</genus>
   <species>thyodamas</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>榕樹、雀榕、天仙果</hostplant>
  <honeyplant>冇骨消、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區</taiwan>
   <global>日本、中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>圓錐形</feature>
    <color>黃色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>有縱稜，頂端有小蓋</characteristic>
    <image>
     <url>pictures/cyrestis-thyodamas-egg.webp</url>
     <description>石牆蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>光滑，頭上有一對彎角，背上有兩支長突起</feature>
    <color>綠色，有褐色斜紋</color>
    <size>終齡體長約 38mm</size>
    <characteristic>外形像一條小龍</characteristic>
    <image>
     <url>pictures/cyrestis-thyodamas-larva.webp</url>
     <description>石牆蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>像榕樹捲曲的嫩芽</defense>
   </larva>
   <pupa>
    <feature>垂蛹，頭頂有一對彎曲的長突起</feature>
    <color>褐色</color>
    <size>長約 28mm</size>
    <characteristic>像掛著的枯葉</characteristic>
    <image>
     <url>pictures/cyrestis-thyodamas-pupa.webp</url>
     <description>石牆蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣不整齊，有短的尾狀突起</feature>
    <color>白色底，有地圖般的黑褐色細條紋，後翅內角橙色</color>
    <size>展翅約 45~55mm</size>
    <characteristic>停下時把翅平攤</characteristic>
    <image>
     <url>pictures/cyrestis-thyodamas-adult.webp</url>
     <description>石牆蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>常貼在濕地上吸水</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Cyrestis%20thyodamas</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>細蝶</cname>
  <nickname>苧麻珍蝶</nickname>
  <present_SN_record>
   <present_SN>Acraea issoria formosana</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1914</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Acraea</genus>
   <species>issoria</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>青苧麻、水麻、糯米團</hostplant>
  <honeyplant>大花咸豐草、冇骨消</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>橢圓形</feature>
    <color>黃色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>上百顆聚產在葉背</characteristic>
    <image>
     <url>pictures/acraea-issoria-egg.webp</url>
     <description>細蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺</feature>
    <color>白色與紫褐色縱紋相間，頭部橙色</color>
    <size>終齡體長約 36mm</size>
    <characteristic>成群取食，常把整株吃光</characteristic>
    <image>
     <url>pictures/acraea-issoria-larva.webp</url>
     <description>細蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂</predator>
    <days_of_growth>約 35~50 日</days_of_growth>
    <defense>受驚時蜷曲落地</defense>
   </larva>
   <pupa>
    <feature>垂蛹，細長</feature>
    <color>白色，有黑色條紋與橙色斑點</color>
    <size>長約 23mm</size>
    <characteristic>毫不隱藏地掛在枝葉上</characteristic>
    <image>
     <url>pictures/acraea-issoria-pupa.webp</url>
     <description>細蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅形狹長</feature>
    <color>橙黃色底，翅脈黑褐色，外緣黑帶中有淡色斑點</color>
    <size>展翅約 55~70mm</size>
    <characteristic>鱗片稀疏，略為透明</characteristic>
    <image>
     <url>pictures/acraea-issoria-adult.webp</url>
     <description>細蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <defense>體內帶有令鳥類不適的物質，以醒目的外表示警</defense>
    <season>3月至11月</season>
    <behavior>飛行緩慢，被捉時分泌黃色液體</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Acraea%20issoria</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>樺蛺蝶</cname>
  <nickname>波蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Ariadne ariadne pallidior</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1899</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Ariadne</genus>
   <species>ariadne</species>
   <sub_species>pallidior</sub_species>
  </classification>
  <hostplant>蓖麻</hostplant>
  <honeyplant>大花咸豐草</honeyplant>
  <geographic>
   <taiwan>中南部與東部的平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡綠色</color>
    <size>直徑約 0.7mm</size>
    <characteristic>表面長滿細毛</characteristic>
    <image>
     <url>pictures/ariadne-ariadne-egg.webp</url>
     <description>樺蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，全身有棘刺，頭上有一對長角</feature>
    <color>黑褐色，背上有黃白色縱帶</color>
    <size>終齡體長約 30mm</size>
    <characteristic>停在葉面上</characteristic>
    <image>
     <url>pictures/ariadne-ariadne-larva.webp</url>
     <description>樺蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>受驚時甩動頭角</defense>
   </larva>
   <pupa>
    <feature>垂蛹，背部有稜</feature>
    <color>綠色或褐色</color>
    <size>長約 19mm</size>
    <characteristic>常斜貼著葉片</characteristic>
    <image>
     <url>pictures/ariadne-ariadne-pupa.webp</url>
     <description>樺蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣有稜角</feature>
    <color>紅褐色底，有黑色細波紋</color>
    <size>展翅約 45~55mm</size>
    <characteristic>前翅近翅端有一個小白點</characteristic>
    <image>
     <url>pictures/ariadne-ariadne-adult.webp</url>
     <description>樺蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>總在蓖麻附近滑翔</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Ariadne%20ariadne</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紅星斑蛺蝶</cname>
  <nickname>紅斑脈蛺蝶</nickname>
  <present_SN_record>
   <present_SN>Hestina assimilis formosana</present_SN>
   <present_SN_author>Moore</present_SN_author>
   <present_SN_year>1895</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Hestina</genus>
   <species>assimilis</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>朴樹</hostplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>日本、韓國、中國</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>綠色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>有細縱稜</characteristic>
    <image>
     <url>pictures/hestina-assimilis-egg.webp</url>
     <description>紅星斑蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~7 日</days_of_growth>
   </egg>
   <larva>
    <feature>蛞蝓形，頭上有一對分叉的角</feature>
    <color>綠色</color>
    <size>終齡體長約 42mm</size>
    <characteristic>背上有成對的鱗狀突起，以幼蟲越冬</characteristic>
    <image>
     <url>pictures/hestina-assimilis-larva.webp</url>
     <description>紅星斑蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 30~40 日</days_of_growth>
    <defense>伏在葉面的絲墊上</defense>
   </larva>
   <pupa>
    <feature>垂蛹，側扁</feature>
    <color>粉綠色</color>
    <size>長約 30mm</size>
    <characteristic>背稜有小鋸齒</characteristic>
    <image>
     <url>pictures/hestina-assimilis-pupa.webp</url>
     <description>紅星斑蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 9~13 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中大型，沒有尾狀突起</feature>
    <color>黑色底，有淡綠白色條紋與斑點，後翅有一列紅色環紋</color>
    <size>展翅約 68~82mm</size>
    <characteristic>口器黃色</characteristic>
    <image>
     <url>pictures/hestina-assimilis-adult.webp</url>
     <description>紅星斑蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>吸食樹液與腐果</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Hestina%20assimilis</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大紫蛺蝶</cname>
  <present_SN_record>
   <present_SN>Sasakia charonda formosana</present_SN>
   <present_SN_author>Shir&#244;zu</present_SN_author>
   <present_SN_year>1963</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Sasakia</genus>
   <species>charonda</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>朴樹</hostplant>
  <geographic>
   <taiwan>桃園、新竹、宜蘭、臺中、花蓮的低至中海拔山區</taiwan>
   <global>日本、韓國、中國、越南</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>綠色</color>
    <size>直徑約 1.5mm</size>
    <characteristic>有縱稜，成批產在枝葉上</characteristic>
    <image>
     <url>pictures/sasakia-charonda-egg.webp</url>
     <description>大紫蛺蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 6~10 日</days_of_growth>
   </egg>
   <larva>
    <feature>蛞蝓形，頭上有一對分叉的角</feature>
    <color>綠色，越冬時轉為褐色</color>
    <size>終齡體長約 55mm</size>
    <characteristic>背上有四對鱗狀突起；一年一代</characteristic>
    <image>
     <url>pictures/sasakia-charonda-larva.webp</url>
     <description>大紫蛺蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 280~310 日</days_of_growth>
    <defense>冬天躲進樹下的落葉堆</defense>
   </larva>
   <pupa>
    <feature>垂蛹，側扁</feature>
    <color>粉綠色</color>
    <size>長約 40mm</size>
    <characteristic>像一片朴樹葉，受碰觸時劇烈扭動</characteristic>
    <image>
     <url>pictures/sasakia-charonda-pupa.webp</url>
     <description>大紫蛺蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 15~20 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，身體粗壯</feature>
    <color>黑褐色底，雄蝶翅基半部有藍紫色光澤，散布白色與黃色斑點</color>
    <size>展翅約 85~105mm</size>
    <characteristic>後翅內角有紅斑；雌蝶沒有紫色光澤</characteristic>
    <image>
     <url>pictures/sasakia-charonda-adult.webp</url>
     <description>大紫蛺蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>5月至7月</season>
    <behavior>在殼斗科的樹幹上吸食樹液</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Sasakia%20charonda</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>樹蔭蝶</cname>
  <nickname>暮眼蝶</nickname>
  <present_SN_record>
   <present_SN>Melanitis leda</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1758</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Melanitis</genus>
   <species>leda</species>
  </classification>
  <hostplant>大黍、稻、象草</hostplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及蘭嶼、綠島</taiwan>
   <global>非洲、亞洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃白色</color>
    <size>直徑約 1.0mm</size>
    <characteristic>光滑，數顆排在葉背</characteristic>
    <image>
     <url>pictures/melanitis-leda-egg.webp</url>
     <description>樹蔭蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長，頭上有一對角，尾端分叉</feature>
    <color>黃綠色，有淡色縱線</color>
    <size>終齡體長約 45mm</size>
    <characteristic>頭角紅褐色，有毛</characteristic>
    <image>
     <url>pictures/melanitis-leda-larva.webp</url>
     <description>樹蔭蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 20~26 日</days_of_growth>
    <defense>順著禾草的葉脈伏貼</defense>
   </larva>
   <pupa>
    <feature>垂蛹，圓鈍光滑</feature>
    <color>綠色</color>
    <size>長約 20mm</size>
    <characteristic>略為透明</characteristic>
    <image>
     <url>pictures/melanitis-leda-pupa.webp</url>
     <description>樹蔭蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>前翅端有角，後翅有短突</feature>
    <color>褐色底，前翅有一枚帶橙色的黑色眼紋</color>
    <size>展翅約 60~72mm</size>
    <characteristic>濕季型腹面有眼紋，乾季型像枯葉</characteristic>
    <image>
     <url>pictures/melanitis-leda-adult.webp</url>
     <description>樹蔭蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>黃昏才活躍，吸食腐果</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Melanitis%20leda</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紫蛇目蝶</cname>
  <nickname>藍紋鋸眼蝶</nickname>
  <present_SN_record>
   <present_SN>Elymnias hypermnestra hainana</present_SN>
   <present_SN_author>Moore</present_SN_author>
   <present_SN_year>1878</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Elymnias</genus>
   <species>hypermnestra</species>
   <sub_species>hainana</sub_species>
  </classification>
  <hostplant>山棕、黃椰子、檳榔</hostplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>球形</feature>
    <color>淡黃色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>光滑，單顆產在葉背</characteristic>
    <image>
     <url>pictures/elymnias-hypermnestra-egg.webp</url>
     <description>紫蛇目蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長，頭上有一對角，尾端分叉</feature>
    <color>綠色，有黃色縱線</color>
    <size>終齡體長約 40mm</size>
    <characteristic>頭角上有小刺</characteristic>
    <image>
     <url>pictures/elymnias-hypermnestra-larva.webp</url>
     <description>紫蛇目蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 22~30 日</days_of_growth>
    <defense>伏在棕櫚的葉背</defense>
   </larva>
   <pupa>
    <feature>垂蛹，頭頂有一對短突</feature>
    <color>綠色，有紅色與黃色條紋</color>
    <size>長約 23mm</size>
    <characteristic>配色鮮豔</characteristic>
    <image>
     <url>pictures/elymnias-hypermnestra-pupa.webp</url>
     <description>紫蛇目蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </pupa>
   <adult>
    <feature>翅緣鋸齒狀</feature>
    <color>黑褐色底，前翅外側有一列藍色斑點，後翅外緣紅褐色</color>
    <size>展翅約 58~70mm</size>
    <characteristic>外形模仿紫斑蝶</characteristic>
    <image>
     <url>pictures/elymnias-hypermnestra-adult.webp</url>
     <description>紫蛇目蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在陰涼處活動，吸食腐果</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Elymnias%20hypermnestra</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>小波紋蛇目蝶</cname>
  <nickname>小波眼蝶</nickname>
  <present_SN_record>
   <present_SN>Ypthima baldus zodina</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1911</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Ypthima</genus>
   <species>baldus</species>
   <sub_species>zodina</sub_species>
  </classification>
  <hostplant>兩耳草、柳葉箬</hostplant>
  <honeyplant>大花咸豐草、紫花藿香薊</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>近球形</feature>
    <color>淡藍綠色</color>
    <size>直徑約 0.8mm</size>
    <characteristic>表面有細小凹刻</characteristic>
    <image>
     <url>pictures/ypthima-baldus-egg.webp</url>
     <description>小波紋蛇目蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>紡錘形，尾端分叉</feature>
    <color>淡褐色，有深色縱線</color>
    <size>終齡體長約 22mm</size>
    <characteristic>白天躲在草叢基部</characteristic>
    <image>
     <url>pictures/ypthima-baldus-larva.webp</url>
     <description>小波紋蛇目蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
    <defense>體色像枯草</defense>
   </larva>
   <pupa>
    <feature>垂蛹，細長</feature>
    <color>淡褐色</color>
    <size>長約 12mm</size>
    <characteristic>結在近地面處</characteristic>
    <image>
     <url>pictures/ypthima-baldus-pupa.webp</url>
     <description>小波紋蛇目蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅形圓</feature>
    <color>褐色底，前翅有一枚鑲黃圈的大眼紋，後翅有小眼紋</color>
    <size>展翅約 32~40mm</size>
    <characteristic>腹面布滿細波紋，後翅眼紋兩兩成組</characteristic>
    <image>
     <url>pictures/ypthima-baldus-adult.webp</url>
     <description>小波紋蛇目蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在草叢間跳躍般地飛</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Ypthima%20baldus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>環紋蝶</cname>
  <nickname>箭環蝶</nickname>
  <present_SN_record>
   <present_SN>Stichophthalma howqua formosana</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Nymphalidae</family>
   <cfamily>蛺蝶科</cfamily>
   <genus>Stichophthalma</genus>
   <species>howqua</species>
   <sub_species>formosana</sub_species>
  </classification>
  <hostplant>桂竹、芒</hostplant>
  <geographic>
   <taiwan>北部與中部低至中海拔的竹林</taiwan>
   <global>中國、越南</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>扁球形</feature>
    <color>淡黃綠色，後來出現紅色環紋</color>
    <size>直徑約 1.7mm</size>
    <characteristic>成批產在葉背</characteristic>
    <image>
     <url>pictures/stichophthalma-howqua-egg.webp</url>
     <description>環紋蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 8~12 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，有長毛，尾端分叉</feature>
    <color>黃綠色，有淡色縱線</color>
    <size>終齡體長約 75mm</size>
    <characteristic>一年一代，以幼蟲越冬</characteristic>
    <image>
     <url>pictures/stichophthalma-howqua-larva.webp</url>
     <description>環紋蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蠅、寄生蜂、椿象</predator>
    <days_of_growth>約 270~300 日</days_of_growth>
    <defense>小時群聚在葉背</defense>
   </larva>
   <pupa>
    <feature>垂蛹，紡錘形</feature>
    <color>綠色，有一條黃色橫帶</color>
    <size>長約 35mm</size>
    <characteristic>頭頂尖</characteristic>
    <image>
     <url>pictures/stichophthalma-howqua-pupa.webp</url>
     <description>環紋蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 15~22 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型，翅寬而圓</feature>
    <color>橙黃色底，外緣有一列魚形的黑色斑點</color>
    <size>展翅約 90~110mm</size>
    <characteristic>腹面有一列紅褐色眼紋</characteristic>
    <image>
     <url>pictures/stichophthalma-howqua-adult.webp</url>
     <description>環紋蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>5月至8月</season>
    <behavior>清晨與黃昏在竹林裡飄飛，吸食腐果</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Stichophthalma%20howqua</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>沖繩小灰蝶</cname>
  <nickname>藍灰蝶</nickname>
  <present_SN_record>
   <present_SN>Zizeeria maha okinawana</present_SN>
   <present_SN_author>Matsumura</present_SN_author>
   <present_SN_year>1929</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Lycaenidae</family>
   <cfamily>灰蝶科</cfamily>
   <genus>Zizeeria</genus>
   <species>maha</species>
   <sub_species>okinawana</sub_species>
  </classification>
  <hostplant>酢漿草</hostplant>
  <honeyplant>酢漿草、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖、蘭嶼、綠島</taiwan>
   <global>日本、韓國、中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>扁圓形</feature>
    <color>白色帶淡綠</color>
    <size>直徑約 0.5mm</size>
    <characteristic>表面有網紋</characteristic>
    <image>
     <url>pictures/zizeeria-maha-egg.webp</url>
     <description>沖繩小灰蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>扁橢圓形，頭縮在胸下</feature>
    <color>綠色</color>
    <size>終齡體長約 12mm</size>
    <characteristic>小時只刮食葉肉</characteristic>
    <image>
     <url>pictures/zizeeria-maha-larva.webp</url>
     <description>沖繩小灰蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、蜘蛛</predator>
    <days_of_growth>約 14~20 日</days_of_growth>
    <defense>分泌蜜露，引螞蟻來保護</defense>
   </larva>
   <pupa>
    <feature>帶蛹，小而橢圓</feature>
    <color>淡綠色</color>
    <size>長約 9mm</size>
    <characteristic>藏在落葉或石塊下</characteristic>
    <image>
     <url>pictures/zizeeria-maha-pupa.webp</url>
     <description>沖繩小灰蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 6~9 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，沒有尾狀突起</feature>
    <color>雄蝶淡藍色底，外緣黑色；雌蝶黑褐色</color>
    <size>展翅約 22~28mm</size>
    <characteristic>腹面灰白色，有黑褐色斑點</characteristic>
    <image>
     <url>pictures/zizeeria-maha-adult.webp</url>
     <description>沖繩小灰蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>在草坪上貼地飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Zizeeria%20maha</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>波紋小灰蝶</cname>
  <nickname>豆波灰蝶</nickname>
  <present_SN_record>
   <present_SN>Lampides boeticus</present_SN>
   <present_SN_author>Linnaeus</present_SN_author>
   <present_SN_year>1767</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Lycaenidae</family>
   <cfamily>灰蝶科</cfamily>
   <genus>Lampides</genus>
   <species>boeticus</species>
  </classification>
  <hostplant>山葛、鵲豆、黃野百合</hostplant>
  <honeyplant>大花咸豐草、黃野百合</honeyplant>
  <geographic>
   <taiwan>全島平地至中海拔山區，以及澎湖、金門</taiwan>
   <global>歐洲、非洲、亞洲、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>扁圓形</feature>
    <color>白色</color>
    <size>直徑約 0.5mm</size>
    <characteristic>產在花苞上</characteristic>
    <image>
     <url>pictures/lampides-boeticus-egg.webp</url>
     <description>波紋小灰蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 3~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>扁橢圓形，頭縮在胸下</feature>
    <color>綠色或紅褐色</color>
    <size>終齡體長約 15mm</size>
    <characteristic>吃花與嫩豆</characteristic>
    <image>
     <url>pictures/lampides-boeticus-larva.webp</url>
     <description>波紋小灰蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、蜘蛛</predator>
    <days_of_growth>約 12~18 日</days_of_growth>
    <defense>鑽進豆莢裡躲藏</defense>
   </larva>
   <pupa>
    <feature>帶蛹，小而橢圓</feature>
    <color>淡褐色，有黑色斑點</color>
    <size>長約 11mm</size>
    <characteristic>在落葉或土縫中化蛹</characteristic>
    <image>
     <url>pictures/lampides-boeticus-pupa.webp</url>
     <description>波紋小灰蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，有細絲般的尾狀突起</feature>
    <color>雄蝶藍紫色底，後翅有兩個黑色斑點</color>
    <size>展翅約 28~35mm</size>
    <characteristic>腹面有褐色與白色波紋</characteristic>
    <image>
     <url>pictures/lampides-boeticus-adult.webp</url>
     <description>波紋小灰蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>停下時搓動後翅，讓尾突像觸角</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Lampides%20boeticus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>紅邊黃小灰蝶</cname>
  <nickname>紫日灰蝶</nickname>
  <present_SN_record>
   <present_SN>Heliophorus ila matsumurae</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1908</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Lycaenidae</family>
   <cfamily>灰蝶科</cfamily>
   <genus>Heliophorus</genus>
   <species>ila</species>
   <sub_species>matsumurae</sub_species>
  </classification>
  <hostplant>火炭母草</hostplant>
  <honeyplant>火炭母草、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>中國、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>白色</color>
    <size>直徑約 0.6mm</size>
    <characteristic>表面的凹洞像高爾夫球</characteristic>
    <image>
     <url>pictures/heliophorus-ila-egg.webp</url>
     <description>紅邊黃小灰蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>扁橢圓形，頭縮在胸下</feature>
    <color>綠色</color>
    <size>終齡體長約 17mm</size>
    <characteristic>在葉背留下透明的食痕</characteristic>
    <image>
     <url>pictures/heliophorus-ila-larva.webp</url>
     <description>紅邊黃小灰蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、蜘蛛</predator>
    <days_of_growth>約 16~22 日</days_of_growth>
    <defense>體色與葉片相同</defense>
   </larva>
   <pupa>
    <feature>帶蛹，小而橢圓</feature>
    <color>綠色，有褐色斑點</color>
    <size>長約 10mm</size>
    <characteristic>貼在葉片上</characteristic>
    <image>
     <url>pictures/heliophorus-ila-pupa.webp</url>
     <description>紅邊黃小灰蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 8~11 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，有細絲般的尾狀突起</feature>
    <color>背面黑褐色，雄蝶有紫色光澤；腹面黃色，外緣紅色</color>
    <size>展翅約 28~34mm</size>
    <characteristic>後翅背面有橙紅色波紋</characteristic>
    <image>
     <url>pictures/heliophorus-ila-adult.webp</url>
     <description>紅邊黃小灰蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>雄蝶常停在葉尖曬太陽</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Heliophorus%20ila</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>東陞蘇鐵小灰蝶</cname>
  <nickname>蘇鐵綺灰蝶</nickname>
  <present_SN_record>
   <present_SN>Chilades pandava peripatria</present_SN>
   <present_SN_author>Hsu</present_SN_author>
   <present_SN_year>1989</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Lycaenidae</family>
   <cfamily>灰蝶科</cfamily>
   <genus>Chilades</genus>
   <species>pandava</species>
   <sub_species>peripatria</sub_species>
  </classification>
  <hostplant>臺東蘇鐵、蘇鐵</hostplant>
  <honeyplant>大花咸豐草、馬纓丹</honeyplant>
  <geographic>
   <taiwan>原生於臺東，隨栽培的蘇鐵擴及全島平地</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>扁圓形</feature>
    <color>白色帶淡綠</color>
    <size>直徑約 0.5mm</size>
    <characteristic>產在捲曲的嫩葉上</characteristic>
    <image>
     <url>pictures/chilades-pandava-egg.webp</url>
     <description>東陞蘇鐵小灰蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 2~4 日</days_of_growth>
   </egg>
   <larva>
    <feature>扁橢圓形，頭縮在胸下</feature>
    <color>紫紅色或綠色</color>
    <size>終齡體長約 13mm</size>
    <characteristic>只吃柔軟的新葉</characteristic>
    <image>
     <url>pictures/chilades-pandava-larva.webp</url>
     <description>東陞蘇鐵小灰蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、蜘蛛</predator>
    <days_of_growth>約 7~12 日</days_of_growth>
    <defense>常有螞蟻照顧</defense>
   </larva>
   <pupa>
    <feature>帶蛹，小而橢圓</feature>
    <color>褐色</color>
    <size>長約 9mm</size>
    <characteristic>藏在蘇鐵莖頂的絨毛裡</characteristic>
    <image>
     <url>pictures/chilades-pandava-pupa.webp</url>
     <description>東陞蘇鐵小灰蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 5~8 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，有細絲般的尾狀突起</feature>
    <color>雄蝶藍紫色底，外緣有黑色細邊</color>
    <size>展翅約 25~32mm</size>
    <characteristic>後翅腹面有鑲橙邊的黑斑</characteristic>
    <image>
     <url>pictures/chilades-pandava-adult.webp</url>
     <description>東陞蘇鐵小灰蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <season>4月至11月</season>
    <behavior>蘇鐵抽新葉時數量大增</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Chilades%20pandava</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>棋石小灰蝶</cname>
  <nickname>蚜灰蝶</nickname>
  <present_SN_record>
   <present_SN>Taraka hamada thalaba</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1922</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Lycaenidae</family>
   <cfamily>灰蝶科</cfamily>
   <genus>Taraka</genus>
   <species>hamada</species>
   <sub_species>thalaba</sub_species>
  </classification>
  <hostplant>扁蚜（幼蟲肉食）</hostplant>
  <geographic>
   <taiwan>全島低至中海拔的竹林</taiwan>
   <global>日本、韓國、中國、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>扁圓形</feature>
    <color>白色</color>
    <size>直徑約 0.5mm</size>
    <characteristic>產在竹葉背面的蚜蟲群中</characteristic>
    <image>
     <url>pictures/taraka-hamada-egg.webp</url>
     <description>棋石小灰蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>橢圓形，有長毛</feature>
    <color>白色，背上有黑色與黃色斑點</color>
    <size>終齡體長約 10mm</size>
    <characteristic>肉食性，不吃植物，專吃竹葉上的扁蚜</characteristic>
    <image>
     <url>pictures/taraka-hamada-larva.webp</url>
     <description>棋石小灰蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂、蜘蛛</predator>
    <days_of_growth>約 10~15 日</days_of_growth>
    <defense>身上沾滿蚜蟲的蠟粉</defense>
   </larva>
   <pupa>
    <feature>短胖，腹部圓</feature>
    <color>白色，背上有褐色環紋</color>
    <size>長約 7mm</size>
    <characteristic>貼在竹葉上</characteristic>
    <image>
     <url>pictures/taraka-hamada-pupa.webp</url>
     <description>棋石小灰蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅形圓，沒有尾狀突起</feature>
    <color>腹面白色底，散布棋子般的黑色斑點；背面黑褐色</color>
    <size>展翅約 20~26mm</size>
    <characteristic>腳上有白色絨毛</characteristic>
    <image>
     <url>pictures/taraka-hamada-adult.webp</url>
     <description>棋石小灰蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>吸食蚜蟲的蜜露，不訪花</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Taraka%20hamada</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大綠弄蝶</cname>
  <nickname>綠弄蝶</nickname>
  <present_SN_record>
   <present_SN>Choaspes benjaminii formosanus</present_SN>
   <present_SN_author>Fruhstorfer</present_SN_author>
   <present_SN_year>1911</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Hesperiidae</family>
   <cfamily>弄蝶科</cfamily>
   <genus>Choaspes</genus>
   <species>benjaminii</species>
   <sub_species>formosanus</sub_species>
  </classification>
  <hostplant>山豬肉、筆羅子</hostplant>
  <honeyplant>冇骨消、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島低至中海拔山區</taiwan>
   <global>日本、中國、印度</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>乳白色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>有細縱稜</characteristic>
    <image>
     <url>pictures/choaspes-benjaminii-egg.webp</url>
     <description>大綠弄蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~7 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，頭大而頸細</feature>
    <color>黑色與黃色橫紋相間，有藍色小點，頭部橙紅色</color>
    <size>終齡體長約 45mm</size>
    <characteristic>頭上有黑點，像一隻瓢蟲</characteristic>
    <image>
     <url>pictures/choaspes-benjaminii-larva.webp</url>
     <description>大綠弄蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、寄生蠅</predator>
    <days_of_growth>約 25~35 日</days_of_growth>
    <defense>住在開了小孔的葉巢裡</defense>
   </larva>
   <pupa>
    <feature>帶蛹，粗短</feature>
    <color>淡褐色，覆著白色蠟粉，有黑色斑點</color>
    <size>長約 25mm</size>
    <characteristic>藏在葉巢中</characteristic>
    <image>
     <url>pictures/choaspes-benjaminii-pupa.webp</url>
     <description>大綠弄蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 12~16 日</days_of_growth>
   </pupa>
   <adult>
    <feature>身體粗壯，後翅末端突出</feature>
    <color>暗綠色底，後翅末端橙色，內有黑色斑點</color>
    <size>展翅約 45~52mm</size>
    <characteristic>觸角末端呈鉤狀</characteristic>
    <image>
     <url>pictures/choaspes-benjaminii-adult.webp</url>
     <description>大綠弄蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至10月</season>
    <behavior>清晨與黃昏快速飛行</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Choaspes%20benjaminii</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>黑星弄蝶</cname>
  <nickname>素弄蝶</nickname>
  <present_SN_record>
   <present_SN>Suastus gremius</present_SN>
   <present_SN_author>Fabricius</present_SN_author>
   <present_SN_year>1798</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Hesperiidae</family>
   <cfamily>弄蝶科</cfamily>
   <genus>Suastus</genus>
   <species>gremius</species>
  </classification>
  <hostplant>山棕、黃椰子、臺灣海棗</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>暗紅色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>有白色縱稜，像一塊小蛋糕</characteristic>
    <image>
     <url>pictures/suastus-gremius-egg.webp</url>
     <description>黑星弄蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~7 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，頭大而頸細</feature>
    <color>小時紅色，長大後淡綠色</color>
    <size>終齡體長約 32mm</size>
    <characteristic>背中央有深色縱線</characteristic>
    <image>
     <url>pictures/suastus-gremius-larva.webp</url>
     <description>黑星弄蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、寄生蠅</predator>
    <days_of_growth>約 25~32 日</days_of_growth>
    <defense>把小葉捲成筒狀的巢</defense>
   </larva>
   <pupa>
    <feature>長筒形</feature>
    <color>淡黃綠色，覆著白色蠟粉</color>
    <size>長約 21mm</size>
    <characteristic>藏在封好的葉巢中</characteristic>
    <image>
     <url>pictures/suastus-gremius-pupa.webp</url>
     <description>黑星弄蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅呈三角形</feature>
    <color>褐色底，前翅有白色斑點</color>
    <size>展翅約 32~40mm</size>
    <characteristic>後翅腹面有幾個黑色小點</characteristic>
    <image>
     <url>pictures/suastus-gremius-adult.webp</url>
     <description>黑星弄蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>常見於庭園，飛行急促</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Suastus%20gremius</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>香蕉弄蝶</cname>
  <nickname>蕉弄蝶</nickname>
  <present_SN_record>
   <present_SN>Erionota torus</present_SN>
   <present_SN_author>Evans</present_SN_author>
   <present_SN_year>1941</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Hesperiidae</family>
   <cfamily>弄蝶科</cfamily>
   <genus>Erionota</genus>
   <species>torus</species>
  </classification>
  <hostplant>香蕉、臺灣芭蕉</hostplant>
  <honeyplant>香蕉</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區；外來種，1986年在屏東發現</taiwan>
   <global>中國、印度、中南半島</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>黃色，後轉紅色</color>
    <size>直徑約 1.9mm</size>
    <characteristic>有細縱稜，數顆產在一起</characteristic>
    <image>
     <url>pictures/erionota-torus-egg.webp</url>
     <description>香蕉弄蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 5~8 日</days_of_growth>
   </egg>
   <larva>
    <feature>圓筒形，頭大而頸細</feature>
    <color>白色，頭部黑色</color>
    <size>終齡體長約 55mm</size>
    <characteristic>全身覆著蠟粉</characteristic>
    <image>
     <url>pictures/erionota-torus-larva.webp</url>
     <description>香蕉弄蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、寄生蠅</predator>
    <days_of_growth>約 25~32 日</days_of_growth>
    <defense>把蕉葉切開，捲成下垂的筒狀巢</defense>
   </larva>
   <pupa>
    <feature>長筒形</feature>
    <color>淡黃色，覆著白色蠟粉</color>
    <size>長約 42mm</size>
    <characteristic>口器的鞘長過腹部末端</characteristic>
    <image>
     <url>pictures/erionota-torus-pupa.webp</url>
     <description>香蕉弄蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>大型的弄蝶，前翅尖長</feature>
    <color>褐色底，前翅有三個黃色斑點</color>
    <size>展翅約 65~75mm</size>
    <characteristic>複眼紅色</characteristic>
    <image>
     <url>pictures/erionota-torus-adult.webp</url>
     <description>香蕉弄蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>黃昏時活動</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Erionota%20torus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>臺灣單帶弄蝶</cname>
  <nickname>禾弄蝶</nickname>
  <present_SN_record>
   <present_SN>Borbo cinnara</present_SN>
   <present_SN_author>Wallace</present_SN_author>
   <present_SN_year>1866</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Hesperiidae</family>
   <cfamily>弄蝶科</cfamily>
   <genus>Borbo</genus>
   <species>cinnara</species>
  </classification>
  <hostplant>大黍、稻、芒</hostplant>
  <honeyplant>大花咸豐草、長穗木</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區，以及澎湖、蘭嶼</taiwan>
   <global>中國、印度、東南亞、澳洲</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>白色</color>
    <size>直徑約 0.9mm</size>
    <characteristic>近乎光滑</characteristic>
    <image>
     <url>pictures/borbo-cinnara-egg.webp</url>
     <description>臺灣單帶弄蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~5 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長，頭大而頸細</feature>
    <color>淡綠色，有白色縱線</color>
    <size>終齡體長約 32mm</size>
    <characteristic>把禾草的葉緣綴起來做巢</characteristic>
    <image>
     <url>pictures/borbo-cinnara-larva.webp</url>
     <description>臺灣單帶弄蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、寄生蠅</predator>
    <days_of_growth>約 18~25 日</days_of_growth>
    <defense>白天躲在葉巢裡</defense>
   </larva>
   <pupa>
    <feature>帶蛹，細長，頭頂尖</feature>
    <color>淡綠色</color>
    <size>長約 26mm</size>
    <characteristic>腹背有白色細線</characteristic>
    <image>
     <url>pictures/borbo-cinnara-pupa.webp</url>
     <description>臺灣單帶弄蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 7~10 日</days_of_growth>
   </pupa>
   <adult>
    <feature>小型，翅呈三角形</feature>
    <color>褐色底，前翅有排成弧形的白色斑點</color>
    <size>展翅約 30~36mm</size>
    <characteristic>後翅腹面黃褐色，有幾個小白點</characteristic>
    <image>
     <url>pictures/borbo-cinnara-adult.webp</url>
     <description>臺灣單帶弄蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>全年</season>
    <behavior>停下時前後翅張開的角度不同，像一架戰鬥機</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Borbo%20cinnara</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
 <butterfly>
  <cname>大白紋弄蝶</cname>
  <nickname>薑弄蝶</nickname>
  <present_SN_record>
   <present_SN>Udaspes folus</present_SN>
   <present_SN_author>Cramer</present_SN_author>
   <present_SN_year>1775</present_SN_year>
  </present_SN_record>
  <classification>
   <family>Hesperiidae</family>
   <cfamily>弄蝶科</cfamily>
   <genus>Udaspes</genus>
   <species>folus</species>
  </classification>
  <hostplant>月桃、穗花山奈</hostplant>
  <honeyplant>馬纓丹、大花咸豐草</honeyplant>
  <geographic>
   <taiwan>全島平地至低海拔山區</taiwan>
   <global>中國、印度、東南亞</global>
  </geographic>
  <life_stage>
   <egg>
    <feature>半球形</feature>
    <color>紅褐色，後轉白色</color>
    <size>直徑約 1.3mm</size>
    <characteristic>光滑，單顆產在葉片上</characteristic>
    <image>
     <url>pictures/udaspes-folus-egg.webp</url>
     <description>大白紋弄蝶的卵（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>卵寄生蜂、螞蟻</predator>
    <days_of_growth>約 4~6 日</days_of_growth>
   </egg>
   <larva>
    <feature>細長，頭大而頸細</feature>
    <color>灰綠色，頭部黑色</color>
    <size>終齡體長約 42mm</size>
    <characteristic>把葉緣反摺做巢</characteristic>
    <image>
     <url>pictures/udaspes-folus-larva.webp</url>
     <description>大白紋弄蝶的幼蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>小繭蜂、寄生蠅</predator>
    <days_of_growth>約 20~28 日</days_of_growth>
    <defense>白天躲在葉巢裡</defense>
   </larva>
   <pupa>
    <feature>帶蛹，細長，頭頂尖</feature>
    <color>淡綠色</color>
    <size>長約 35mm</size>
    <characteristic>頭頂有一支長尖突</characteristic>
    <image>
     <url>pictures/udaspes-folus-pupa.webp</url>
     <description>大白紋弄蝶的蛹（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>寄生蜂</predator>
    <days_of_growth>約 10~14 日</days_of_growth>
   </pupa>
   <adult>
    <feature>中型的弄蝶，翅較寬</feature>
    <color>黑褐色底，前翅有白色斑點，後翅中央有一塊白色大斑</color>
    <size>展翅約 40~48mm</size>
    <characteristic>翅緣的毛黑白相間</characteristic>
    <image>
     <url>pictures/udaspes-folus-adult.webp</url>
     <description>大白紋弄蝶的成蟲（示意圖）</description>
     <creator>Bowu (model-drawn illustration)</creator>
     <licence>CC0</licence>
    </image>
    <predator>鳥類、蜘蛛、螳螂</predator>
    <season>3月至11月</season>
    <behavior>在林緣跳躍般地飛</behavior>
   </adult>
  </life_stage>
  <media_information>
   <media_type>text/html</media_type>
   <media_title>在 GBIF 搜尋真實的照片與紀錄</media_title>
   <media_URL>https://www.gbif.org/species/search?q=Udaspes%20folus</media_URL>
  </media_information>
  <update>2026-12-21</update>
  <footnote>示範資料：文字與插圖由語言模型撰寫、繪製，未經專家審訂；尺寸與天數為約略值。</footnote>
 </butterfly>
</butterflies>
