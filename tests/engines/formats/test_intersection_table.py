import pytest

from intersection_capacity.engines import CapacityError, read_table

HEAD = "int_id,name,EB_lanes,EBT,NBT\n"


def read(tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="cp1252")
    return read_table(tmp_path / "t.csv")


@pytest.mark.parametrize(
    "text",
    [
        HEAD + '1,Peña 5" pipe,T,500,\n2,Oak,T,900,\n',
        "Study 2026\n\n" + HEAD + '1,Peña 5" pipe,T,500,\n,,,,\n2,Oak,T,900,\n',
        HEAD + '1,Peña 5" pipe,T,500\n2,Oak,T,900\n',
        HEAD + '1,Peña 5" pipe,T,500,,\n2,Oak,T,900,,\n',
        HEAD + '1,Peña 5" pipe,T,500,\n' + HEAD + "2,Oak,T,900,\n\nCounted in May\n",
        HEAD + '1,Peña\xa05" pipe,T,500,\n2,Oak,T,900,\nTotal,,,1400,0\n',
    ],
)
def test_a_table_reads_the_same_however_it_was_typed(tmp_path, text):
    expected = [["1", 'Peña 5" pipe', "T", "500", ""], ["2", "Oak", "T", "900", ""]]
    assert read(tmp_path, text).rows == expected


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (HEAD + "1,Main,T,1,200,800\n", "row 2, has 6 cells"),
        (HEAD + "1,Main,T,900,\n2,Oak,T,1,200,\n", "row 3, has 6 cells"),
        (HEAD + "1,Main,T,900,800\n2,Oak,T,900", "row 3, has 4 cells"),
        ("EB_lanes,EBT,NBT,ebt,NBT\nT,1,2,3,4\n", "more than one column named EBT, NBT"),
    ],
)
def test_cells_that_may_have_shifted_are_refused(tmp_path, text, reason):
    with pytest.raises(CapacityError, match=reason):
        read(tmp_path, text)
