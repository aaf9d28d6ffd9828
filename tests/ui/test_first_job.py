"""The main job from end to end: draw the portal, run it, and read the paper's numbers."""

from structrel_gui.ui.run.analysis import State
from tests.support.user import draw_the_portal


def test_draw_the_portal_and_read_the_papers_numbers(user, window):
    assert user.model.title.startswith("Portal frame")
    draw_the_portal(user)

    sizes_while_running = set()
    window.analysis.grew.connect(
        lambda: window.analysis.state is State.RUNNING and sizes_while_running.add(len(window.analysis.tree))
    )
    user.run()
    assert len(sizes_while_running) > 5
    assert window.run_bar.headline.text().split() == ["β", "=", "4.194", "Pf", "=", "1.37×10⁻⁵"]
    assert user.story().startswith(
        "Step 4 of 4, collapse: the head of the left column yields. Sway of the frame: β 4.37"
    )
    user.press("Home")
    assert {"4.40", "8.48", "4.46", "2.55", "next: β 1.67", "[4]", "5"} <= set(user.canvas_labels())

    first = window.analysis.tree.children(0)[0]
    user.click_on(window.results.search.tree, window.results.search.tree.centre_of(first).toPoint())
    assert user.story().startswith("Step 1 of 4: the foot of the right column yields. This failure has β 1.67")
    assert "Likeliest next is the head of the right column, with β 2.48." in user.story()
    assert {"Mp", "next: β 2.48", "2.64", "3.39"} <= set(user.canvas_labels())
    for _ in range(3):
        user.press("Right")
    assert " ".join(user.story().split()).endswith("M = 4 Mp − 5 P1")
    assert window.results.structure.motion is not None

    for level, beta in (("1", "1.622"), ("2", "2.446")):
        user.choose("level", level)
        user.run()
        assert window.run_bar.headline.text().startswith(f"β = {beta}")
    assert ("4", "1.667", "0.0478") in user.table("Members").table.rows
