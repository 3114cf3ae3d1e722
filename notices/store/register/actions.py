"""What can be sent next about an assignment."""

from notices.models import Assignment


def possible_actions(assignment: Assignment) -> list[str]:
    stands = assignment.state == Assignment.State.STANDING
    possible = {
        "MODIFY": stands,
        "SUPPRESS": stands and assignment.is_recorded,
        "WITHDRAW": assignment.pending_id is not None,
    }
    return [action for action, is_possible in possible.items() if is_possible]
