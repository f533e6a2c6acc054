package jarclash.launcher;

/** The audit could not be started. The message says what to do about it. */
public final class LaunchException extends Exception {
  private static final long serialVersionUID = 1L;

  public LaunchException(String message) {
    super(message);
  }
}
