import pytest

from service.uploads.sandbox.kml_folders import folder_documents
from tests.support.arrests import kept
from tests.support.saved_files import kml, placemark

SCHEMA = '<Schema name="{0}" id="{0}"><SimpleField type="string" name="crime"/></Schema>'
TYPED = (
    '<Placemark><ExtendedData><SchemaData schemaUrl="#{0}"><SimpleData name="crime">{0}</SimpleData>'
    "</SchemaData></ExtendedData><gx:balloonVisibility/>"
    "<Point><coordinates>-70,-{1}</coordinates></Point></Placemark>"
)


def test_each_placemark_is_handed_to_gdal_once_however_many_folders_there_are():
    text = kml("".join(f"<Folder><name>{n}</name>{placemark(-18, -70) * 3}</Folder>" for n in range(400)))
    documents = [document for _, document in folder_documents(text.partition("\n")[2].encode())]
    assert [document.count(b"<Placemark>") for document in documents] == [3] * 400
    assert sum(map(len, documents)) < 1.1 * len(text)


@pytest.mark.parametrize("gap", ["", "\n  <!-- ñ --> "])
def test_nested_folders_keep_their_own_placemarks_and_the_schemas_of_the_document(gap):
    inner = f"<Folder>{gap}{TYPED.format('b', 20)}</Folder><Folder/>"
    body = [
        SCHEMA.format("a"),
        SCHEMA.format("b"),
        "<Folder>",
        TYPED.format("a", 18),
        inner,
        TYPED.format("a", 19),
    ]
    assert kept(kml(gap.join([*body, "</Folder>"]))) == [("a", -18, -70), ("a", -19, -70), ("b", -20, -70)]
