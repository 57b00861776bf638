import pytest


@pytest.fixture(params=["typst", pytest.param("latex", marks=pytest.mark.latex)], scope="module")
def engine(request):
    return request.param
